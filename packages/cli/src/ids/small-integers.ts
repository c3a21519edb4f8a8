import { NONE } from "@disjoint/internal";

const ZERO = 0x30;
const MAX_DIGITS = 7;

/** The value of an id that is up to seven digits with no 0 in front, and otherwise `NONE`. */
export function smallInteger(view: DataView, start: number, length: number): number {
  if (length === 0 || length > MAX_DIGITS || (length > 1 && view.getUint8(start) === ZERO)) return NONE;
  let value = 0;
  let outside = 0;
  for (let at = start; at < start + length; at++) {
    const digit = view.getUint8(at) - ZERO;
    outside |= digit | (9 - digit);
    value = (10 * value + digit) | 0;
  }
  return outside < 0 ? NONE : value;
}
