import { NONE } from "@disjoint/internal";

const ZERO = 0x30;
const ZEROS = 0x3030_3030;
const MAX_DIGITS = 7;

/** The value of `count` digits, one to four, in the low bytes of `word`. It is `NONE` if any is no digit. */
function valueOfDigits(word: number, count: number): number {
  // The bytes after them are shifted out, and zeros come in as leading digits.
  const digits = (word ^ ZEROS) << (32 - 8 * count);
  if (((digits | (digits + 0x0606_0606)) & 0xf0f0_f0f0) !== 0) return NONE;
  const pairs = (Math.imul(digits, 10) + (digits >>> 8)) & 0x00ff_00ff;
  return 100 * (pairs & 0xff) + (pairs >>> 16);
}

/**
 * The value of an id that is up to seven digits with no 0 in front, and otherwise `NONE`. It reads up to three bytes
 * past the id.
 */
export function smallInteger(view: DataView, start: number, length: number): number {
  if (length === 0 || length > MAX_DIGITS) return NONE;
  const word = view.getInt32(start, true);
  if (length > 1 && (word & 0xff) === ZERO) return NONE;
  if (length <= 4) return valueOfDigits(word, length);
  const high = valueOfDigits(word, length - 4);
  const low = valueOfDigits(view.getInt32(start + length - 4, true), 4);
  return (high | low) < 0 ? NONE : 10_000 * high + low;
}
