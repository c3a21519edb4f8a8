import type { SampleRow } from "../formats/format.js";
import { mayBeMissing, wholeFloat } from "../formats/numbers.js";
import { isInteger } from "./evidence.js";

/** What ids are made of: plain integers, perhaps some written as floats; only such floats; anything; or not known. */
export type Kind = "integers" | "floats" | "text" | "unknown";

/** How to take the cells of columns that hold one sort of id. */
export interface ValueRule {
  kind: Kind;
  /** Whether the ids are all in quotes, so that a bare `NA` is none. */
  quotesAll: boolean;
}

/** What spreadsheets write in the first cell of a row of totals. */
export const TOTALS_WORDS = [
  "Total",
  "Totals",
  "Grand Total",
  "Grand total",
  "Sum",
  "Summe",
  "Gesamt",
  "Totale",
  "Totaal",
]
  .flatMap((word) => [word, word.toLowerCase(), word.toUpperCase()])
  .flatMap((word) => [word, `${word}:`]);

/** The rule for `columns`, from the first rows. */
export function detectValues(rows: SampleRow[], columns: number[]): ValueRule {
  const cells = rows
    .filter(({ cells }) => !cells.some((cell) => TOTALS_WORDS.includes(cell)))
    .flatMap(({ cells, quoted }) => columns.map((column) => ({ text: cells[column] ?? "", isQuoted: quoted[column] })))
    .filter(({ text }) => !mayBeMissing(text));
  const kindOf = ({ text }: { text: string }): Kind =>
    isInteger(text) ? "integers" : wholeFloat(text) ? "floats" : "text";
  return {
    kind: commonKind(cells.map(kindOf)),
    quotesAll: cells.length > 0 && cells.every(({ isQuoted }) => isQuoted),
  };
}

/** The kind of all these ids taken together. */
export function commonKind(kinds: Kind[]): Kind {
  return (["text", "integers", "floats"] as const).find((kind) => kinds.includes(kind)) ?? "unknown";
}
