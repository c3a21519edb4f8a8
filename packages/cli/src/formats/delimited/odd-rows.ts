import { type Dialect, type RowVisitor, type Selection, SPACES } from "../format.js";
import { see, type Tally } from "../tally.js";

/** A key of a Python dictionary, and its value as far as that is a word or a number. */
export const ATTRIBUTE = /['"]([^'"]+)['"]: (?:np\.\w+\()?'?([^,'})]*)/g;

/** Spreads networkx's dictionary, which the delimiter has cut up, over one cell for each key. */
export function withAttributes({ attributes, delimiter }: Dialect, visit: RowVisitor): RowVisitor {
  if (!attributes) return visit;
  return (row, line) => {
    const dictionary = row.slice(2).join(delimiter).trim();
    if (!/^\{.*\}$/.test(dictionary)) return visit(row, line);
    const values = new Map(Array.from(dictionary.matchAll(ATTRIBUTE), ([, key, value]) => [key, value]));
    visit([row[0], row[1], ...attributes.map((key) => values.get(key) ?? "")], line);
  };
}

/** Mends, or takes note of, the rows that may not be what their writer meant. None is one that the scanner takes. */
export function watchOddRows(dialect: Dialect, selection: Selection, tally: Tally, visit: RowVisitor): RowVisitor {
  const { width, columns, skipThrough } = selection;
  const ids = columns.slice(0, 2);
  const needed = Math.max(...ids);
  return (row, line, quoted) => {
    if (line <= skipThrough) return;
    if (quoted && row.some((cell) => cell.includes("\n")) && linesLookLikeRows(row, dialect.delimiter, width)) {
      see(tally, "swallowedRows", line);
    }
    if (row.length === 1 && needed > 0 && !quoted?.[0] && /\S[,;|\u00a0]\S/.test(row[0])) {
      see(tally, "rowWithOtherDelimiter", line, row[0]);
    }
    if (dialect.delimiter === "\t" && row.length < width && !quoted?.includes(true)) {
      const words = row.flatMap((cell) => cell.trim().split(/ +/));
      const idHasSpace = ids.some((column) => row[column]?.trim().includes(" "));
      if (dialect.spacesForTabs && idHasSpace && words.length === width) {
        see(tally, "spaceForTab", line);
        return visit(words, line);
      }
      if (idHasSpace && (dialect.spacesForTabs || row.length <= needed))
        see(tally, "rowWithSpace", line, row.join("\t"));
    }
    visit(row, line, quoted);
  };
}

/** Whether each line of a row that spans several would be a whole row if its quotes were plain text. */
function linesLookLikeRows(row: string[], delimiter: string, width: number): boolean {
  const text = row.join(delimiter);
  // A comma before a space is prose.
  const lines = (delimiter === "," ? text.replaceAll(", ", " ") : text).split("\n").filter(Boolean);
  const cellsIn = (line: string): number => line.split(delimiter === SPACES ? /[ \t]+/ : delimiter).length;
  return width > 1 && lines.every((line) => cellsIn(line) === width);
}
