// Papa Parse does the parsing. Of the parsers that report a broken quote, it measured fastest: see the `csv` benchmark.
import Papa from "papaparse";
import { InputFailure } from "../failure.js";
import { type Block, countLines, dropLines, MAX_ROW } from "./lines.js";
import type { RowParser, RowVisitor } from "./rows.js";

/** Stands for any run of spaces and tabs. */
export const SPACES = " ";
/** For a file of one column: a character that no text has. */
export const NO_DELIMITER = "\0";

/** A quoted cell, perhaps unfinished. Patterns match it whole so as not to touch what is inside. */
const QUOTED = '"[^"]*(?:""[^"]*)*"?';

/** Rows of CSV with any delimiter. A quoted cell may span lines and blocks. */
export class DelimitedParser implements RowParser {
  readonly #delimiter: string;
  readonly #tidy: (text: string) => string;
  /** A row whose quote is still open. */
  #open: Block | undefined;

  constructor(delimiter: string) {
    this.#delimiter = delimiter;
    this.#tidy = delimiter === SPACES ? collapseSpaces : unpadQuotes(delimiter);
  }

  write(block: Block, visit: RowVisitor): void {
    const whole = { text: (this.#open?.text ?? "") + block.text, line: this.#open?.line ?? block.line };
    const parser = new Papa.Parser({ delimiter: this.#delimiter, newline: "\n", fastMode: false });
    const { data, errors }: Papa.ParseResult<string[]> = parser.parse(this.#tidy(whole.text), 0, false);
    const hasQuotes = whole.text.includes('"');
    // After the last line end comes an empty row that is not in the file.
    const end = errors[0]?.row ?? data.length - 1;
    let line = whole.line;
    for (let row = 0; row < end; row++) {
      visit(data[row], line++);
      if (hasQuotes) for (const cell of data[row]) line += countLines(cell);
    }
    if (errors[0]?.code === "InvalidQuotes") {
      throw new InputFailure('a quote is not closed, or text follows it; inside quotes, write a quote as ""', line);
    }
    this.#open = errors[0] && dropLines(whole, line - whole.line);
    if (this.#open && this.#open.text.length > MAX_ROW) {
      throw new InputFailure(`a quote is not closed within the limit of ${MAX_ROW} characters for a row`, line);
    }
  }

  end(): void {
    if (this.#open) throw new InputFailure("a quote opens in this row and is never closed", this.#open.line);
  }
}

/** The parser takes a quote as one only at the very start of a cell, so spaces before it have to go. */
function unpadQuotes(delimiter: string): (text: string) => string {
  const start = `(^|\\n|\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")})`;
  const padding = delimiter === "\t" ? "[ \\u00a0]" : "[ \\t\\u00a0]";
  const anyPadded = new RegExp(`${padding}"`);
  const quotedCell = new RegExp(`${start}${padding}*(${QUOTED})`, "g");
  return (text) => (anyPadded.test(text) ? text.replace(quotedCell, "$1$2") : text);
}

const QUOTED_OR_GAP = new RegExp(`(?<![^ \\t\\n])(${QUOTED})|[ \\t]+`, "g");

/** Leaves one space between cells, and none around a row. */
function collapseSpaces(text: string): string {
  if (!/\t| {2}|^ | $/m.test(text)) return text;
  return text.replace(QUOTED_OR_GAP, (match: string, quoted: string | undefined, at: number) => {
    const atEdge = at === 0 || text[at - 1] === "\n" || text[at + match.length] === "\n";
    return quoted ?? (atEdge ? "" : " ");
  });
}
