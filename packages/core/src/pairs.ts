import { badIndex, checkLength, isIndex } from "@disjoint/internal";

/** The cells in a block of pairs: enough to overlap their cache misses, few enough that their lines stay in cache. */
export const BLOCK = 1024;

/**
 * The pairs of a block that are not settled yet. One array serves every call, since no user code runs while it is in
 * use. Being a constant, it also costs the loops no checks of its type or length, which is worth a quarter of their time.
 */
export const OPEN: Int32Array = /* @__PURE__ */ new Int32Array(BLOCK);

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
