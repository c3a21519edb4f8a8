import { InputFailure } from "../failure.js";
import { isNumber, parseNumber } from "../formats/numbers.js";
import { shapeOf } from "./evidence.js";
import type { Layout } from "./layout.js";

const AS_EDGE_LIST = "export its edges as a list, with two ids on each line";
const ONE_PAIR_A_LINE = "write one pair on each line";
const A_LIST = "a whole list on one line";

/** Text that would be misread as a table of pairs. Each pattern is matched against the start, after any comments. */
const TEXTS: [what: string, evidence: RegExp, advice: string][] = [
  ["a Pajek network", /^\s*(\*network.*\n)?\*vertices\s+\d/i, AS_EDGE_LIST],
  ["a GML graph", /^((Creator|Version) .*\n)*\s*graph\s*\[/, AS_EDGE_LIST],
  ["a GraphML graph", /^\s*(<[?!][^>]*>\s*)*<graphml\b/, AS_EDGE_LIST],
  ["a GEXF graph", /^\s*(<[?!][^>]*>\s*)*<gexf\b/, AS_EDGE_LIST],
  ["a Graphviz graph", /^\s*(strict\s+)?(di)?graph\s*(\w+|"[^"\n]*")?\s*\{/, AS_EDGE_LIST],
  ["a web page", /^\s*<(!doctype html|html[\s>]|table[\s>])/i, "save the table itself as CSV"],
  ["XML", /^\s*<\?xml/, "save or export it as CSV"],
  ["a Git LFS pointer", /^version https:\S+git-lfs/, "fetch the file itself with git lfs pull"],
  [
    "one JSON object that holds a list",
    /^\s*\{(?![^\n]*\}\s*\n\s*\{)[\s\S]*?"(nodes|links|edges|data|pairs|rows|records|results)"\s*:\s*\[\s*[[{]/,
    "take out the list of pairs, as with jq .links",
  ],
  // Two bracketed pairs or more, pairs joined by one character and split by another, or line ends spelled out.
  [A_LIST, /^[[({]?\s*(\([^(),\n]+,[^()\n]+\)[,; ]*){2}[^\n]*\n\s*$/, ONE_PAIR_A_LINE],
  [A_LIST, /^\w+([,-])\w+([;, ] ?)(\w+\1\w+\2)+\w+\1\w+;?\n\s*$(?<!^[\w,]+\s*)/, ONE_PAIR_A_LINE],
  [A_LIST, /^([^\n\\]+[,;\t][^\n\\]+\\n){2}[^\n]*\n\s*$/, ONE_PAIR_A_LINE],
  [
    "a table drawn for a terminal",
    // A rule of dashes that is split into columns, in the first lines.
    /^([^\n]*\n){0,3} *([+|] ?:?[-=]{2,}[-=+|: ]*|-{2,}([+| ,\t]+-{2,})+[ +|]*|[┌╭┏╔├][─━═].*)\n/,
    "export it as CSV, as psql --csv, mysql --batch and sqlite3 -csv do",
  ],
  [
    "a list of ids in brackets",
    // Brackets that hold the whole of the first row, and a delimiter.
    /^\s*\[?\s*(\([^()\n]*,[^()\n]*\)|\[[^[\]\n]*[, ][^[\]\n]*\]|\{[^{}\n]*,[^{}\n]*\})[,;\]]?\s*\n/,
    "take the brackets or parentheses off, as with tr -d '()[]{}'",
  ],
];

/** Throws an `InputFailure`, with what to do, for text that is known not to be a table. JSON may have brackets. */
export function refuseText(text: string, isJson: boolean, line: number): void {
  // A line is cut short only for the patterns' sake: none needs more to be sure.
  const start = text.slice(0, 1 << 14) + (text.length > 1 << 14 && !text.trimEnd().includes("\n") ? "\n" : "");
  const refusal = TEXTS.find(([what, evidence]) => (!isJson || what.includes("JSON")) && evidence.test(start));
  if (refusal) throw new InputFailure(`this is ${refusal[0]}; ${refusal[2]}`, line);
}

/** Tables whose first two columns are no pairs. */
const TABLES: [what: string, evidence: (layout: Layout) => boolean, advice: string][] = [
  ["a square matrix", isLabelledMatrix, "write it as rows of two ids and a score"],
  ["a square matrix", isBareMatrix, "write it as rows of two ids and a score"],
  [A_LIST, isOneLongRow, ONE_PAIR_A_LINE],
];

/** Throws an `InputFailure`, with what to do, for a table that is known not to hold pairs. */
export function refuseTable(layout: Layout): void {
  const refusal = TABLES.find(([, evidence]) => evidence(layout));
  const anyway = "or if two of its columns are the ids, give --left and --right";
  if (refusal) throw new InputFailure(`this is ${refusal[0]}; ${refusal[2]}, ${anyway}`, layout.line);
}

const isEntry = (cell: string): boolean => cell === "" || isNumber(cell) || /^(na|nan|true|false)$/i.test(cell);

/** The first column repeats the first row, and the rest is numbers. */
function isLabelledMatrix({ names, rows }: Layout): boolean {
  const [top = [], ...below] = [...(names ? [names] : []), ...rows.map(({ cells }) => cells)];
  const labels = top.slice(top.length === below[0]?.length ? 1 : 0);
  const isLabelled = (cells: string[], row: number): boolean =>
    cells[0] === labels[row] && cells.slice(1).every(isEntry);
  return below.length > 1 && labels.length > (top[0] === "" ? 1 : 2) && below.every(isLabelled);
}

/** As many rows as columns of numbers, perhaps behind names as in PHYLIP, with one value all down the diagonal. */
function isBareMatrix({ rows, whole }: Layout): boolean {
  const body = rows.filter(({ cells }) => cells.length > 1).map(({ cells }) => cells);
  return [0, 1].some((names) => {
    const matrix = body.map((cells) => cells.slice(names));
    const size = matrix[0]?.length;
    if (!(size >= 3 && (whole ? size === matrix.length : size >= matrix.length))) return false;
    if (!matrix.every((cells, i) => cells.length === size && cells.every(isEntry) && cells[i] === matrix[0][0]))
      return false;
    const isSymmetric = matrix.every((cells, i) => matrix.every((other, j) => cells[j] === other[i]));
    return (isSymmetric || size > 3) && [0, 1, 100].includes(parseNumber(matrix[0][0] || "0"));
  });
}

function isOneLongRow({ names, rows }: Layout): boolean {
  return !names && rows.length === 1 && rows[0].cells.length >= 6 && new Set(rows[0].cells.map(shapeOf)).size === 1;
}
