import { badIndex, checkLength, isIndex } from "@disjoint/internal";

/**
 * Checks a flat list of pairs of integers below `bound`, and returns it as an `Int32Array` so that the tuned loops
 * see one kind of array. An `Int32Array` is not copied.
 */
export function checkPairs(pairs: ArrayLike<number>, bound: number): Int32Array {
  const length = checkLength("unionAll", "pairs", pairs, 2 ** 32);
  if (length % 2 !== 0) throw new RangeError(`unionAll: pairs must have an even length; got ${length}`);
  if (pairs instanceof Int32Array && allBelow(pairs, bound)) return pairs;
  const copy = new Int32Array(length);
  for (let i = 0; i < length; i++) {
    const element = pairs[i];
    if (!isIndex(element, bound)) throw badIndex("unionAll", `pairs[${i}]`, element, bound);
    copy[i] = element;
  }
  return copy;
}

function allBelow(pairs: Int32Array, bound: number): boolean {
  const last = (bound - 1) | 0;
  let signs = 0;
  for (let i = 0; i < pairs.length; i += 2) {
    const a = pairs[i];
    const b = pairs[i + 1];
    signs |= a | b | (last - a) | (last - b);
  }
  return signs >= 0;
}

/** The largest element of checked pairs, or -1 if there are none. */
export function largestOf(pairs: Int32Array): number {
  let largest = -1;
  for (let i = 0; i < pairs.length; i++) if (pairs[i] > largest) largest = pairs[i];
  return largest;
}
