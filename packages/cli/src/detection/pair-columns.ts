import { parseScore } from "../formats/numbers.js";
import { type Column, checkTwoColumns, freeColumns, nameOfColumn, notDifferent, resolveColumns } from "./columns.js";
import { areBooleans, areNumbers, distinct, overlap, valuesOf } from "./evidence.js";
import { chooseIdPair, inPlainOrder } from "./id-pair.js";
import type { Layout } from "./layout.js";
import { isDistanceName, isLabelName, isSimilarityName, isSourceName, namedPairs } from "./names.js";
import { refuseTable } from "./refusals.js";
import type { Verdicts } from "./verdicts.js";

/** The flags about the columns of a file of pairs. */
export interface PairColumnFlags {
  left?: string;
  right?: string;
  score?: string;
  threshold?: number;
  maxDistance?: number;
  twoSources?: boolean;
  leftSource?: string;
  rightSource?: string;
}

/** The columns of a file of pairs: left and right first, then those that the flags ask for, then those to watch. */
export function choosePairColumns(layout: Layout, flags: PairColumnFlags, verdicts: Verdicts): Column[] {
  if (flags.left === undefined && flags.right === undefined && !layout.edgeList) refuseTable(layout);
  checkTwoColumns(layout);
  const given = resolveColumns(layout, [
    ["--left", flags.left],
    ["--right", flags.right],
    ["--score", flags.score],
    ["--left-source", flags.leftSource],
    ["--right-source", flags.rightSource],
  ]);
  const [, , score, leftSource, rightSource] = given;
  const [left, right] = idColumns(layout, given, verdicts);
  if (score !== undefined) doubtDirection(layout, score, flags, verdicts);

  const taken = [...given, left, right];
  const unused = freeColumns(layout, taken);
  const isSource = (stem: string, columns: number[]): boolean =>
    isSourceName(stem) && columns.every((column) => unused.includes(column));
  const sources = namedPairs(layout.names ?? []).find(({ stem, columns }) => isSource(stem, columns));
  const watched = leftSource === undefined ? sources?.columns : undefined;
  const columns: [Column["role"], number | undefined][] = [
    ["left", left],
    ["right", right],
    ["score", score],
    ["left source", leftSource],
    ["right source", rightSource],
    ["label", score === undefined ? unused.find((column) => isLabel(layout, column)) : undefined],
    ["left data set", watched?.[0]],
    ["right data set", watched?.[1]],
  ];
  return columns.flatMap(([role, index]) => (index === undefined ? [] : { role, index }));
}

/** Whether a column says which rows are matches. A `y` beside an `x` is a coordinate. */
function isLabel({ names, rows }: Layout, column: number): boolean {
  if (!names) return areBooleans(valuesOf(rows, column));
  if (!isLabelName(names[column]) || /^x y$/i.test(`${names[column - 1]} ${names[column]}`)) return false;
  return valuesOf(rows, column).every((value) => parseScore(value) <= 1);
}

/** An adjacency list has rows of many lengths, with ids all along them. Weights that some rows lack make only two. */
function listsNeighbours({ names, edgeList, rows }: Layout): boolean {
  const lengths = distinct(rows.map(({ cells }) => `${Math.max(2, cells.length)}`));
  if (names || edgeList || lengths < 2) return false;
  const further = rows.flatMap(({ cells }) => cells.slice(2)).filter(Boolean);
  return (
    (lengths > 2 || !areNumbers(further)) &&
    overlap(
      further,
      [0, 1].flatMap((column) => valuesOf(rows, column)),
    ) > 0
  );
}

function idColumns(layout: Layout, given: (number | undefined)[], verdicts: Verdicts): number[] {
  const [left, right] = given;
  if (left !== undefined && right !== undefined) return [left, right];
  const known = left ?? right;
  const free = inPlainOrder(layout, freeColumns(layout, given));
  if (free.length < (known === undefined ? 2 : 1)) {
    throw notDifferent(layout, ["--left", "--right", ...(given[2] === undefined ? [] : ["--score"])]);
  }
  if (known === undefined && listsNeighbours(layout)) {
    const advice = "if those are neighbours too, write one pair on each line, or else give --left and --right";
    verdicts.doubts.push(`the rows differ in length, and what follows the ids in each is not read; ${advice}`);
  }
  if (known === undefined) return chooseIdPair(layout, free, verdicts);
  const halves = namedPairs(layout.names ?? []).flatMap(({ columns }) => (columns.includes(known) ? columns : []));
  const other = halves.find((column) => free.includes(column)) ?? free[0];
  return left === undefined ? [other, known] : [known, other];
}

/** Tables without a header whose columns are known, by their width and the form of one cell. */
const KNOWN_DISTANCES: [width: number, columns: number[], witness: number, form: RegExp][] = [
  // Mash: distance and p-value, before the shared hashes.
  [5, [2, 3], 4, /^\d+\/\d+$/],
  // BLAST's tabular output: mismatches and e-value.
  [12, [4, 10], 10, /^(0\.\d+|[\d.]+e-\d+|[\d.]+)$/i],
];

function doubtDirection(layout: Layout, score: number, flags: PairColumnFlags, { doubts }: Verdicts): void {
  const name = layout.names?.[score];
  const isKnown = KNOWN_DISTANCES.some(
    ([width, columns, witness, form]) =>
      layout.width === width && columns.includes(score) && layout.rows.every(({ cells }) => form.test(cells[witness])),
  );
  const isDistance = name === undefined ? isKnown : isDistanceName(name);
  const column = nameOfColumn(layout, score);
  if (isDistance && flags.threshold !== undefined) {
    doubts.push(
      `--threshold links the rows with high values, but ${column} seems to be a distance; for low ones, use --max-distance`,
    );
  } else if (!isDistance && isSimilarityName(name) && !/weight/i.test(`${name}`) && flags.maxDistance !== undefined) {
    doubts.push(
      `--max-distance links the rows with low values, but ${column} seems to be a similarity; for high ones, use --threshold`,
    );
  }
}
