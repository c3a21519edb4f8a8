import { describe } from "@disjoint/internal";
import { InputFailure } from "../failure.js";

const NUMBER = /^[+\-−]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

/** The value of `inf` or of a decimal number with a point or a comma, and `NaN` for anything else. */
export function parseNumber(text: string): number {
  if (NUMBER.test(text)) return Number(text.replace(",", ".").replace("−", "-"));
  return /^[+-]?inf(inity)?$/i.test(text) ? Number(text.replace(/inf.*/i, "Infinity")) : Number.NaN;
}

/** Whether {@link parseNumber} can read `text`. */
export function isNumber(text: string): boolean {
  return !Number.isNaN(parseNumber(text));
}

/** Reads a column of scores, and notices when its commas or points could be thousands separators. */
export class ScoreReader {
  /** The first score with a comma, and the first with a point. */
  #withComma: string | undefined;
  #withPoint: string | undefined;
  #mayBeThousands = false;

  get usedDecimalComma(): boolean {
    return this.#withComma !== undefined;
  }

  read(text: string, line: number): number {
    const score = parseNumber(text);
    if (Number.isNaN(score))
      throw new InputFailure(text ? `the score ${describe(text)} is not a number` : "the score is empty", line);
    if (text.includes(",")) this.#withComma ??= text;
    else if (text.includes(".")) this.#withPoint ??= text;
    this.#mayBeThousands ||= Math.abs(score) >= 1 && /^\D?\d{1,3}[.,]\d{3}$/.test(text);
    if (this.#mayBeThousands && this.#withComma && this.#withPoint) {
      const examples = `${this.#withComma} and ${this.#withPoint}`;
      throw new InputFailure(
        `the scores mix commas and points (${examples}); write them without thousands separators`,
        line,
      );
    }
    return score;
  }
}
