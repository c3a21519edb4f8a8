import Papa from "papaparse";
import { counted } from "../wording.js";
import { guard } from "./formulas.js";
import type { Report } from "./report.js";

/** The flags about writing. */
export interface OutputFlags {
  json?: boolean;
  output?: string;
  raw?: boolean;
  quiet?: boolean;
}

type Row = (string | number)[];

/** Results are written in pieces of about this many characters. */
const PIECE = 65_536;

/** Joins short texts into pieces that are worth a write. */
export function* inPieces(texts: Iterable<string>): Generator<string> {
  let piece = "";
  for (const text of texts) {
    piece += text;
    if (piece.length < PIECE) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}

/** One JSON array, with an entry on each line. */
export function* jsonArray<T>(entries: Iterable<T>, stringify: (entry: T) => string): Generator<string> {
  let before = "[\n";
  for (const entry of entries) {
    yield before + stringify(entry);
    before = ",\n";
  }
  yield before === "[\n" ? "[]\n" : "\n]\n";
}

/** A table as CSV, or with `--json` as an array of objects. */
export function formatRows(
  columns: string[],
  rows: Iterable<Row>,
  flags: OutputFlags,
  report: Report,
): Iterable<string> {
  const asObject = (row: Row): string =>
    JSON.stringify(Object.fromEntries(columns.map((column, i) => [column, row[i]])));
  return inPieces(flags.json ? jsonArray(rows, asObject) : csv(columns, rows, flags, report));
}

function* csv(columns: string[], rows: Iterable<Row>, flags: OutputFlags, report: Report): Generator<string> {
  let guarded = 0;
  const cellOf = (value: string | number): string | number => {
    // Most cells need nothing done to them.
    if (typeof value === "number" || /^\w[\w.:/-]*$/.test(value)) return value;
    const text = flags.raw ? value : guard(value);
    if (text !== value) guarded++;
    // Spreadsheets in some countries also split at semicolons and tabs, which could expose a formula.
    return Papa.unparse([[text]], { quotes: /[;\t]/.test(text) });
  };
  yield `${columns.join(",")}\n`;
  for (const row of rows) yield `${row.map(cellOf).join(",")}\n`;
  if (guarded > 0)
    report.note(`${counted(guarded, "id")} got a leading ' so that no spreadsheet runs a formula (--raw)`);
}
