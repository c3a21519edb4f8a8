// The path of `unionAll` for a batch that is large beside the forest, where `kernel.ts` cannot take it.
//
// One union at a time stalls on a mispredicted branch and a cache miss at every hop. Here a block of pairs goes
// through loops without branches, so the processor overlaps their misses. Those loops need a simpler encoding than
// that of `trees.ts`: a root is its own parent, and no parent is larger than its child. Converting there and back
// is O(size), and the way back leaves every tree flat.

import { BLOCK, checkPairs, OPEN } from "./pairs.js";
import { findRoot } from "./trees.js";

/**
 * Joins every pair among the first `size` cells, which hold `setCount` sets. Returns the new number of sets.
 * Throws a `RangeError`, with nothing changed, for a bad element.
 */
export function bulkUnion(cells: Int32Array, size: number, setCount: number, pairs: Int32Array): number {
  checkPairs(pairs, size);
  if (setCount < size) rootAtSmallest(cells, size);
  forgetSizes(cells, size);
  for (let start = 0; start < pairs.length; start += BLOCK) joinBlock(cells, pairs, start);
  return restoreSizes(cells, size);
}

/** Each round settles a pair or moves it to smaller elements, so the rounds end. */
function joinBlock(parents: Int32Array, pairs: Int32Array, start: number): void {
  let length = hook(parents, climb(parents, pairs, start, Math.min(start + BLOCK, pairs.length)));
  while (length > 0) length = hook(parents, climb(parents, OPEN, 0, length));
}

/** Makes each set's smallest element its root, and the parent of all the others. */
function rootAtSmallest(cells: Int32Array, size: number): void {
  for (let x = 0; x < size; x++) {
    const root = findRoot(cells, x);
    if (root < x) cells[x] = root;
    else if (root > x) {
      cells[x] = cells[root];
      cells[root] = x;
    }
  }
}

function forgetSizes(parents: Int32Array, size: number): void {
  for (let x = 0; x < size; x++) if (parents[x] < 0) parents[x] = x;
}

/** Moves both ends of each pair to their grandparents. Writes the pairs that still differ to `OPEN`. */
function climb(parents: Int32Array, pairs: Int32Array, start: number, end: number): number {
  let length = 0;
  for (let i = start; i < end; i += 2) {
    const a = pairs[i];
    const b = pairs[i + 1];
    const aboveA = parents[parents[a]];
    const aboveB = parents[parents[b]];
    parents[a] = OPEN[length] = aboveA;
    parents[b] = OPEN[length + 1] = aboveB;
    length = (length + ((-(aboveA ^ aboveB) >> 31) & 2)) | 0;
  }
  return length;
}

/** Hangs the larger end of each pair under the smaller where it is a root. Keeps the other pairs in `OPEN`. */
function hook(parents: Int32Array, end: number): number {
  let length = 0;
  for (let i = 0; i < end; i += 2) {
    const a = OPEN[i];
    const b = OPEN[i + 1];
    const swap = (a ^ b) & ((a - b) >> 31);
    const high = a ^ swap;
    const low = b ^ swap;
    const above = parents[high];
    const notRoot = (above - high) >> 31;
    parents[high] = OPEN[length] = low ^ ((low ^ above) & notRoot);
    OPEN[length + 1] = low;
    length += notRoot & 2;
  }
  return length;
}

/** Returns to the encoding of `trees.ts` and counts the sets. A parent comes first, so it is already flat. */
function restoreSizes(cells: Int32Array, size: number): number {
  let setCount = 0;
  for (let x = 0; x < size; x++) {
    const parent = cells[x];
    if (parent === x) {
      cells[x] = -1;
      setCount++;
    } else {
      const above = cells[parent];
      const root = above ^ ((above ^ parent) & (above >> 31));
      cells[x] = root;
      cells[root]--;
    }
  }
  return setCount;
}
