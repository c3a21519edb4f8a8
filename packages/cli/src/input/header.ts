import { isNumber } from "./numbers.js";
import type { SampleRow } from "./rows.js";

/** A column name without regard to letter case, or to how its words are joined. */
function normalise(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, "$1_$2")
    .toLowerCase()
    .replace(/[\s_.-]+/g, "_");
}

/** Whether two column names are the same but for letter case and what joins their words. */
export function sameName(a: string, b: string): boolean {
  return normalise(a).replaceAll("_", "") === normalise(b).replaceAll("_", "");
}

const THING = "(id|node|vertex|record|rec|item|entity|key|user|name|source|target)";
/** One of these makes a header. */
const TELLING = new RegExp(
  `^(ids?|uu?id|.+_(id|l|r)|id_.+|cluster(id)?|score|${THING}_?(\\d+|a|b|left|right)|(from|to|left|right|source|target)_?${THING})$`,
);
/** These are also plain words, so all the columns in use must have one. */
const PLAIN =
  /^(source|target|src|dst|dest|destination|left|right|from|to|parent|child|original|duplicate|match|record|item|node|entity|name|key|label|group|class|component|weight|similarity)$/;

/** The most rows of title above a header. */
const MAX_TITLE_ROWS = 10;

/** Which row is the header, and why it is taken for one. */
export interface Header {
  index: number;
  reason: string;
}

/** What the caller knows of the header. */
export interface HeaderHints {
  /** `--header` or `--no-header`. */
  forced: boolean | undefined;
  /** The column names that were asked for. */
  names: string[];
  /** How many id columns the command reads. */
  idColumns: number;
  /** The usual number of cells in a row. */
  width: number;
}

/** Finds the header among a file's first rows. The rows above it are a title. */
export function findHeader(rows: SampleRow[], { forced, names, idColumns, width }: HeaderHints): Header | undefined {
  if (forced === false || rows.length === 0) return undefined;
  const isNarrow = ({ cells }: SampleRow): boolean =>
    cells.length !== width || (width > 1 && cells.filter(Boolean).length === 1);
  const isFull = (index: number): boolean => rows[index].cells.filter(Boolean).length >= Math.min(width, 2);

  /** The first row that passes `test`, with nothing above it but rows that `mayBeTitle`. */
  function search(
    reason: string,
    mayBeTitle: (row: SampleRow) => boolean,
    test: (index: number) => boolean,
  ): Header | undefined {
    for (let index = 0; index < Math.min(rows.length, MAX_TITLE_ROWS + 1); index++) {
      if (test(index)) return { index, reason };
      if (!mayBeTitle(rows[index])) break;
    }
    return undefined;
  }

  const hasAskedNames = (index: number): boolean =>
    names.length > 0 && isFull(index) && names.every((name) => rows[index].cells.some((cell) => sameName(cell, name)));
  const isUsual = (index: number): boolean =>
    isFull(index) && hasUsualNames(rows, index, idColumns, rows.slice(0, index).every(isNarrow));
  // The stronger the evidence for a header, the more the rows above it may look like data.
  const found =
    search("it has the names asked for", () => true, hasAskedNames) ??
    search("its names are usual ones", (row) => isNarrow(row) || row.hasSpaces || row.cells.includes(""), isUsual) ??
    search("it is text above numbers", isNarrow, (index) => isFull(index) && isTextAboveNumbers(rows, index)) ??
    search(
      "it is text above numbers",
      isNarrow,
      (index) => rows[index].cells.length === width && isTextAboveNumbers(rows, index),
    );
  if (found || !(forced || names.length > 0)) return found;
  return search("as told", isNarrow, (index) => !isNarrow(rows[index])) ?? { index: 0, reason: "as told" };
}

function below(rows: SampleRow[], index: number, column: number): string[] {
  return rows
    .slice(index + 1)
    .map(({ cells }) => cells[column])
    .filter(Boolean);
}

/** Unless `oneWillDo`, every column in use must have a usual name. */
function hasUsualNames(rows: SampleRow[], index: number, idColumns: number, oneWillDo: boolean): boolean {
  const { cells } = rows[index];
  if (cells.some(isNumber)) return false;
  const isTelling = (cell: string, column: number): boolean => {
    const others = below(rows, index, column).filter((other) => other !== cell);
    // `node1` above `node2` and `node3` is an id. And a phrase that ends in "id" is more likely a title.
    const alike = others.filter((other) => TELLING.test(normalise(other))).length;
    return TELLING.test(normalise(cell)) && cell.split(" ").length < 4 && 2 * alike < Math.max(1, others.length);
  };
  const used = [...cells.entries()].filter(([, cell]) => cell !== "").slice(0, idColumns);
  const allUsual = used.every(([column, cell]) => isTelling(cell, column) || PLAIN.test(normalise(cell)));
  if (oneWillDo) return allUsual || cells.some(isTelling);
  // In a list of one column, a plain word further down is just one more entry.
  return allUsual && (used.length > 1 || cells.some(isTelling));
}

function isTextAboveNumbers(rows: SampleRow[], index: number): boolean {
  const { cells } = rows[index];
  const headsNumbers = (cell: string, column: number): boolean => {
    const others = below(rows, index, column).filter((other) => other !== cell);
    return cell !== "" && others.length > 0 && others.every(isNumber);
  };
  return !cells.some(isNumber) && cells.some(headsNumbers);
}
