import type { Block } from "./lines.js";

/** Takes a row's cells, untrimmed, and the line on which it starts. */
export type RowVisitor = (cells: string[], line: number) => void;

/** Turns blocks of text into rows. Both methods throw an `InputFailure` for what is malformed. */
export interface RowParser {
  write(block: Block, visit: RowVisitor): void;
  end(): void;
}

/** One of a file's first rows, trimmed. */
export interface SampleRow {
  cells: string[];
  line: number;
  /** Whether there were spaces in or around its cells, as there are in prose. */
  hasSpaces: boolean;
}

/** Whether a row has nothing in it. */
export function isBlank(cells: string[]): boolean {
  return cells.every((cell) => cell.trim() === "");
}

/** How many rows the detection of delimiter and header looks at. */
const SAMPLE_ROWS = 200;
const ENOUGH = Symbol("enough");

/** The first rows of `block` that are not blank, and what stopped the parser before them, if anything did. */
export function sampleRows(parser: RowParser, block: Block): { rows: SampleRow[]; error: unknown } {
  const rows: SampleRow[] = [];
  try {
    parser.write(block, (cells, line) => {
      if (isBlank(cells)) return;
      rows.push({ cells: cells.map((cell) => cell.trim()), line, hasSpaces: cells.some((cell) => cell.includes(" ")) });
      if (rows.length === SAMPLE_ROWS) throw ENOUGH;
    });
  } catch (error) {
    return { rows, error: error === ENOUGH ? undefined : error };
  }
  return { rows, error: undefined };
}
