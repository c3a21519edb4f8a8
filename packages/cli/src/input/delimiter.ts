import { Failure, InputFailure } from "../failure.js";
import { DelimitedParser, NO_DELIMITER, SPACES } from "./delimited.js";
import type { Block } from "./lines.js";
import { isNumber } from "./numbers.js";
import { type SampleRow, sampleRows } from "./rows.js";

const NAMES = new Map([
  ["\t", "tab"],
  [";", "semicolon"],
  ["|", "pipe"],
  [",", "comma"],
  [SPACES, "spaces"],
]);

/** A delimiter as the summary names it. */
export function nameOfDelimiter(delimiter: string): string {
  return delimiter === NO_DELIMITER ? "none" : (NAMES.get(delimiter) ?? `"${delimiter}"`);
}

/** The delimiter that `--delimiter` names. */
export function parseDelimiter(text: string): string {
  const wanted = { "\\t": "tab", space: "spaces" }[text] ?? text.toLowerCase();
  const delimiter = wanted === "none" ? NO_DELIMITER : ([...NAMES].find(([, name]) => name === wanted)?.[0] ?? text);
  if (delimiter.length === 1 && !/["\r\n\ufeff]/.test(delimiter)) return delimiter;
  throw new Failure(`--delimiter must be one character other than a quote, or tab, spaces or none; got "${text}"`);
}

/** The commonest number of cells in a row, the larger at a tie. */
export function usualWidth(rows: SampleRow[]): number {
  const times = new Map<number, number>();
  for (const { cells } of rows) times.set(cells.length, (times.get(cells.length) ?? 0) + 1);
  return [...times].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

interface Candidate {
  delimiter: string;
  rows: SampleRow[];
  /** How many rows it splits, less a little for each that it splits unlike the rest. */
  support: number;
}

/** The delimiter that splits the first rows most evenly. Throws where two do equally well. */
export function detectDelimiter(sample: Block, allowSpaces: boolean): string {
  const candidates = [...NAMES.keys()]
    .filter((delimiter) => allowSpaces || delimiter !== SPACES)
    .map((delimiter): Candidate => {
      const { rows } = sampleRows(new DelimitedParser(delimiter), sample);
      const width = usualWidth(rows);
      const support = rows.reduce(
        (sum, { cells }) => sum + (cells.length === width ? 1 : cells.length > 1 ? 0.75 : 0),
        0,
      );
      // Ids have spaces far more often than they have the others, so spaces must win clearly.
      return { delimiter, rows, support: width < 2 ? 0 : delimiter === SPACES ? 0.55 * support : support };
    })
    .filter(({ support }) => support > 0);
  const plausible = candidates.filter(({ delimiter }) => delimiter !== "," || !candidates.some(holdsCommasInCells));
  const [best, second] = plausible.sort((a, b) => b.support - a.support);
  if (!best) return NO_DELIMITER;
  // No id has a tab in it.
  if (second?.support !== best.support || best.delimiter === "\t") return best.delimiter;
  const choice = [best, second].map(({ delimiter }) => `${nameOfDelimiter(delimiter)}s`).join(" or by ");
  throw new InputFailure(`the rows could be split by ${choice}; choose with --delimiter`, sample.line);
}

/** Whether this reading splits every row, and leaves only the commas of decimal scores or of text such as "Rome, Italy". */
function holdsCommasInCells({ delimiter, rows }: Candidate): boolean {
  const isProse = (cell: string): boolean => delimiter !== SPACES && !/,(\S|$)/.test(cell);
  const isScore = (cell: string, column: number): boolean => isNumber(cell) && (delimiter !== SPACES || column > 1);
  const fits = ({ cells }: SampleRow): boolean =>
    cells.every((cell, column) => !cell.includes(",") || isScore(cell, column) || isProse(cell));
  return delimiter !== "," && rows.every((row) => fits(row) && (row.cells.length > 1 || !row.cells[0].includes(",")));
}
