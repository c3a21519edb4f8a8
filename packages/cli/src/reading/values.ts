import { TOTALS_WORDS, type ValueRule } from "../detection/values.js";
import { Cells } from "../formats/cells.js";
import { DATABASE_NULL, NULL_WORDS, wholeFloat } from "../formats/numbers.js";
import { see } from "../formats/tally.js";
import { idColumnsOf, type Plan } from "./plan.js";

const [ZERO, POINT, MINUS, HASH, SPACE] = Buffer.from("0.-# ");
/** No double rounds an integer of this many digits. */
const EXACT_DIGITS = 15;

const keyOf = (first: number, last: number, length: number): number => (first << 8) | ((last + 31 * length) & 0xff);

/** Whether there is nothing but digits from `start` to `end`. */
function areDigits(view: DataView, start: number, end: number): boolean {
  let outside = 0;
  for (let at = start; at < end; at += 4) {
    // Four at a time: a digit becomes its value, and anything else gets a bit in its upper half, at the latest with 6 more.
    const values = (view.getInt32(at, true) ^ 0x3030_3030) & (end - at < 4 ? (1 << (8 * (end - at))) - 1 : -1);
    outside |= values | (values + 0x0606_0606);
  }
  return (outside & 0xf0f0_f0f0) === 0;
}

/**
 * Makes a file's cells mean what they should: takes out repeats of the header and a last row of totals, empties the ids
 * that are missing values, and writes whole floats as integers. A cell becomes a string only if its first byte, last
 * byte and length are those of a word that matters.
 */
export class ValueFilter {
  readonly #plan: Plan;
  readonly #take: (cells: Cells) => void;
  readonly #header: Buffer[] | undefined;
  /** By selected column. */
  readonly #rules: (ValueRule | undefined)[];
  readonly #suspects = new Uint8Array(1 << 16);
  /** A row that is one of totals if no other follows. */
  #held: { texts: string[]; line: number; cells: Cells } | undefined;

  constructor(plan: Plan, take: (cells: Cells) => void) {
    this.#plan = plan;
    this.#take = take;
    this.#header = plan.header?.map((name) => Buffer.from(name));
    const marginRule: ValueRule = { kind: "text", quotesAll: false };
    this.#rules = plan.roles.map((role, column) =>
      column < idColumnsOf(plan)
        ? plan.ids
        : role === "cluster"
          ? plan.clusters
          : role === "margin"
            ? marginRule
            : undefined,
    );
    const guesses = plan.flags.literal ? [] : [DATABASE_NULL, ...NULL_WORDS, ...TOTALS_WORDS];
    for (const word of [...guesses, ...(plan.flags.null ?? [])].map((text) => Buffer.from(text))) {
      this.#suspects[keyOf(word[0], word[word.length - 1], word.length)] = 1;
    }
  }

  /** Passes on a batch. */
  filter(cells: Cells): void {
    this.#release();
    if (this.#header) this.#removeHeaders(cells, this.#header);
    const last = cells.count - 1;
    if (last >= 0 && this.#totalsIn(cells, last) === "surely") {
      const texts = Array.from({ length: cells.width }, (_, column) => cells.text(last * cells.width + column));
      this.#held = {
        texts,
        line: cells.lines[last],
        cells: new Cells(cells.width, cells.tally, (row) => this.#pass(row)),
      };
      cells.count--;
    }
    this.#pass(cells);
  }

  /** Ends the text, which is the end of the file unless that `continues`. */
  end(continues: boolean): void {
    if (continues) this.#release();
    else if (this.#held) see(this.#held.cells.tally, "totals", this.#held.line);
  }

  #release(): void {
    if (!this.#held) return;
    const { texts, line, cells } = this.#held;
    this.#held = undefined;
    for (const [cell, text] of texts.entries()) cells.setText(cell, text, line);
    cells.endRow(line);
    cells.flush();
  }

  /** Files that were joined end to end have a header each. */
  #removeHeaders(cells: Cells, header: Buffer[]): void {
    const { starts, ends, width, bytes } = cells;
    const [length, last] = [header[0].length, header[0].at(-1)];
    for (let row = 0; row < cells.count; row++) {
      const first = row * width;
      if (ends[first] - starts[first] !== length || (length > 0 && bytes[ends[first] - 1] !== last)) continue;
      if (!header.every((name, column) => cells.holds(first + column, name))) continue;
      see(cells.tally, "repeatedHeader", cells.lines[row]);
      cells.removeRow(row--);
    }
  }

  #pass(cells: Cells): void {
    if (cells.count === 0) return;
    see(cells.tally, "row", cells.lines[0], "", cells.count);
    for (const [column, rule] of this.#rules.entries()) {
      if (!rule) continue;
      const isNumeric = !this.#plan.flags.literal && (rule.kind === "integers" || rule.kind === "floats");
      if (isNumeric) this.#checkNumbers(cells, column, rule);
      else this.#checkWords(cells, column, rule);
    }
    this.#take(cells);
  }

  #checkWords(cells: Cells, column: number, rule: ValueRule): void {
    const { starts, ends, width } = cells;
    const suspects = this.#suspects;
    for (let cell = column, end = cells.count * width; cell < end; cell += width) {
      const { bytes } = cells;
      const length = ends[cell] - starts[cell];
      if (length === 0) continue;
      const first = bytes[starts[cell]];
      const isSuspect = suspects[keyOf(first, bytes[ends[cell] - 1], length)] === 1;
      if (isSuspect || (first === HASH && bytes[starts[cell] + 1] === SPACE)) this.#inspect(cells, cell, rule);
    }
  }

  #checkNumbers(cells: Cells, column: number, rule: ValueRule): void {
    const { starts, ends, width } = cells;
    const suspects = this.#suspects;
    const rewrites = rule.kind === "integers";
    for (let cell = column, last = cells.count * width; cell < last; cell += width) {
      const { bytes, view } = cells;
      const end = ends[cell];
      if (end === starts[cell]) continue;
      const isSuspect = suspects[keyOf(bytes[starts[cell]], bytes[end - 1], end - starts[cell])] === 1;
      const start = starts[cell] + (bytes[starts[cell]] === MINUS && end - starts[cell] > 1 ? 1 : 0);
      if (rewrites && !isSuspect && areDigits(view, start, end)) continue;
      // pandas writes every id of a column as `2.0` once one is missing, so that must be quick too.
      const endsInPointZero = bytes[end - 1] === ZERO && bytes[end - 2] === POINT && bytes[start] !== ZERO;
      const digits = end - 2 - start;
      if (isSuspect || !endsInPointZero || digits < 1 || digits > EXACT_DIGITS || !areDigits(view, start, end - 2)) {
        this.#inspect(cells, cell, rule);
      } else if (rewrites) {
        see(
          cells.tally,
          "rewrittenInteger",
          cells.lines[(cell / width) | 0],
          cells.tally.rewrittenInteger ? "" : cells.text(cell),
        );
        ends[cell] -= 2;
        if (suspects[keyOf(bytes[starts[cell]], bytes[end - 3], end - 2 - starts[cell])] === 1)
          this.#inspect(cells, cell, rule);
      }
    }
  }

  #inspect(cells: Cells, cell: number, { kind, quotesAll }: ValueRule): void {
    const { tally } = cells;
    const { null: nulls = [], literal } = this.#plan.flags;
    const row = Math.floor(cell / cells.width);
    const [text, line] = [cells.text(cell), cells.lines[row]];
    const isNumeric = kind === "integers" || kind === "floats";
    if (!literal && TOTALS_WORDS.includes(text) && !nulls.includes(text) && this.#totalsIn(cells, row)) {
      see(tally, "doubtfulTotals", line, text);
    }
    if (this.#plan.roles[cell % cells.width] === "margin") return;
    const float = isNumeric && !literal ? wholeFloat(text) : undefined;
    if (nulls.includes(text) || (float && nulls.includes(float.integer)) || (text === DATABASE_NULL && !literal)) {
      see(tally, "missing", line, text);
      cells.clear(cell);
    } else if (literal) return;
    else if (NULL_WORDS.includes(text)) {
      const isMissing = isNumeric || (quotesAll && cells.quoted[cell] === 0);
      see(tally, isMissing ? (isNumeric ? "guessedMissing" : "missing") : "doubtfulMissing", line, text);
      if (isMissing) cells.clear(cell);
    } else if (float) {
      if (float.rounded) see(tally, "roundedInteger", line, text);
      if (kind !== "integers") return;
      see(tally, "rewrittenInteger", line, text);
      cells.setText(cell, float.integer, line);
    } else if (isNumeric) {
      if (!/^-?\d+$/.test(text)) see(tally, "textAmongNumbers", line, text);
      else if (kind === "floats") see(tally, "integerAmongFloats", line, text);
    } else if (text.startsWith("# ") && this.#plan.selection.columns[cell % cells.width] === 0) {
      see(tally, "commentLikeId", line, text);
    }
  }

  /** Whether a row is named as one of totals, and has no other id that could be one. */
  #totalsIn(cells: Cells, row: number): "surely" | "perhaps" | undefined {
    const { roles, ids, hasLoners, flags } = this.#plan;
    const textOf = (column: number): string => cells.text(row * cells.width + column);
    const idTexts = roles.slice(0, idColumnsOf(this.#plan)).map((_, column) => textOf(column));
    const margin = roles.includes("margin") ? [textOf(roles.indexOf("margin"))] : [];
    if (flags.literal || ![...idTexts, ...margin].some((text) => TOTALS_WORDS.includes(text))) return undefined;
    const others = idTexts.filter((text) => text !== "" && !TOTALS_WORDS.includes(text));
    if (ids.kind !== "text") return "surely";
    if (!others.every((text) => /^[\d.,\s]+(\s\p{L}+)?$/u.test(text))) return undefined;
    return hasLoners && others.length === 0 ? "perhaps" : "surely";
  }
}
