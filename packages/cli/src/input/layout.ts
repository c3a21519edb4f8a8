import { InputFailure } from "../failure.js";
import { counted } from "../wording.js";
import { DelimitedParser, SPACES } from "./delimited.js";
import { detectDelimiter, nameOfDelimiter, usualWidth } from "./delimiter.js";
import { findHeader } from "./header.js";
import { JsonLinesParser, looksLikeJson } from "./json-lines.js";
import type { Block } from "./lines.js";
import { type RowParser, sampleRows } from "./rows.js";

/** What the flags and the command say of a file. */
export interface LayoutHints {
  delimiter: string | undefined;
  header: boolean | undefined;
  /** The column names that were asked for. */
  names: string[];
  /** How many id columns the command reads. */
  idColumns: number;
  /** Whether spaces may be detected as the delimiter. */
  allowSpaces: boolean;
}

/** How a file is laid out, as decided from its first rows. */
export interface Layout {
  parser: RowParser;
  /** Absent for JSON Lines. */
  delimiter: string | undefined;
  /** The header's cells, or the keys of JSON objects. */
  names: string[] | undefined;
  /** The line of the header, or else of the first row. */
  line: number;
  /** Rows that start on or before this line are title or header. */
  skipThrough: number;
  /** The number of columns, and 0 for a file without rows. */
  width: number;
  /** How many columns at the left have no name or no content, as a data frame's index has. */
  margin: number;
  /** Whether a row may simply end where its remaining cells are empty. */
  allowsShortRows: boolean;
  /** What was decided, each with the flag that overrides it. */
  decisions: string[];
}

/** Decides the format, the delimiter and the header from the start of a file. */
export function detectLayout(sample: Block, hints: LayoutHints): Layout {
  const isJson = hints.delimiter === undefined && looksLikeJson(sample.text);
  const delimiter = isJson ? undefined : (hints.delimiter ?? detectDelimiter(sample, hints.allowSpaces));
  const probe = delimiter === undefined ? new JsonLinesParser() : new DelimitedParser(delimiter);
  const { rows, error } = sampleRows(probe, sample);
  if (error) throw error;

  const keys = probe instanceof JsonLinesParser && probe.keys.length > 0 ? probe.keys : undefined;
  const header = keys ? undefined : findHeader(rows, { ...hints, forced: hints.header, width: usualWidth(rows) });
  const headerRow = header && rows[header.index];
  const names = keys ?? headerRow?.cells;
  const data = rows.slice(header ? header.index + 1 : 0);
  const width = names?.length ?? usualWidth(data);
  let margin = 0;
  const isMargin = (): boolean => (names ? names[margin] === "" : data.every(({ cells }) => !cells[margin]));
  while (margin + hints.idColumns < width && isMargin()) margin++;

  const decisions = [
    delimiter === undefined ? "JSON Lines (--delimiter)" : `delimiter: ${nameOfDelimiter(delimiter)} (--delimiter)`,
  ];
  if (header?.index) decisions.push(`${counted(header.index, "title row")} skipped (--no-header)`);
  if (header) decisions.push(`header: line ${headerRow?.line}, ${header.reason} (--no-header)`);
  else if (!keys) decisions.push("no header (--header)");
  return {
    parser: delimiter === undefined ? new JsonLinesParser(keys ?? []) : new DelimitedParser(delimiter),
    delimiter,
    names,
    line: (headerRow ?? rows[0] ?? sample).line,
    skipThrough: headerRow?.line ?? 0,
    width,
    margin,
    // Editors strip trailing white space, and the empty cells with it.
    allowsShortRows: delimiter === SPACES || delimiter === "\t",
    decisions,
  };
}

/** Throws unless a row has no cell past the layout's width, and does not end before column `needed`. */
export function checkWidth(layout: Layout, cells: string[], needed: number, line: number): void {
  const tooLong = cells.slice(layout.width).some((cell) => cell.trim() !== "");
  if (!tooLong && (cells.length > needed || layout.allowsShortRows)) return;
  const advice = tooLong
    ? "quote any cell that holds the delimiter, or set --delimiter"
    : "keep the delimiter before an empty cell";
  throw new InputFailure(
    `this row has ${counted(cells.length, "cell")}, but the table has ${counted(layout.width, "column")}; ${advice}`,
    line,
  );
}
