// The lock-free algorithm. `cells[x]` is how far below `x` its parent's id lies, so 0 marks a root and fresh memory
// is all singletons. A link always hangs the larger root under a smaller id, so a set's root is its smallest id and
// no walk leaves the part of the array in which it began.
//
// Only links and root checks are atomic. Why the plain accesses are safe under JavaScript's memory model:
//
// 1. An aligned Int32Array access never tears, so a plain read gives the initial 0 or something once written there.
// 2. Call the trees made by the successful links alone the link forest. It only grows. Every non-zero value written
//    to `cells[x]` names an ancestor of `x` in it: a link by definition, a shortcut because it was read off ancestors.
//    So a stale or racing read can only make a walk stop early or take smaller steps. It cannot leave the set.
// 3. A plain write goes only to a cell that was read as non-zero, and writes a non-zero value. So it never makes a
//    root, never competes with a link, and of two racing shortcuts either may win.
// 4. A plain 0 is never trusted to mean "apart". `settle` and `snapshot` confirm it by compare-and-swap. One that
//    succeeds happens before the link that later replaces that 0, so nothing that this thread read earlier can have
//    come from that link. (Like every use of relaxed accesses, this takes it that values come from no causal cycle.)

import { OPEN } from "../pairs.js";

/** An ancestor of `x` that was read as a root. It is the root unless a union is running. Halves the path. */
export function climb(cells: Int32Array, x: number): number {
  for (;;) {
    const gap = cells[x];
    if (gap === 0) return x;
    const parent = x - gap;
    const nextGap = cells[parent];
    if (nextGap === 0) return parent;
    cells[x] = gap + nextGap;
    x = parent - nextGap;
  }
}

/**
 * Decides whether `a` and `b` are apart, and joins them if they are and `link` is set. Writes to `roots` the smaller
 * and the larger root, or one root twice if they were together.
 *
 * The compare-and-swap is the moment at which the call takes effect: `high` is then a root, so the smallest id of its
 * set, and `low` is smaller still, so in another set. A retry starts from a smaller id, which bounds the loop.
 */
export function settle(cells: Int32Array, a: number, b: number, link: boolean, roots: Int32Array): boolean {
  for (;;) {
    a = climb(cells, a);
    b = climb(cells, b);
    const swap = (a ^ b) & ((b - a) >> 31);
    const low = a ^ swap;
    const high = b ^ swap;
    const gap = low === high ? 0 : Atomics.compareExchange(cells, high, 0, link ? high - low : 0);
    if (gap === 0) {
      roots[0] = low;
      roots[1] = high;
      return low !== high;
    }
    a = low;
    b = high - gap;
  }
}

/** Joins the pairs from `start` to `end`, a block at most, and returns the number of merges that this call made. */
export function settleBlock(
  cells: Int32Array,
  pairs: Int32Array,
  start: number,
  end: number,
  roots: Int32Array,
): number {
  const length = dropSettled(cells, pairs, start, end);
  let merges = 0;
  for (let i = 0; i < length; i += 2) if (settle(cells, OPEN[i], OPEN[i + 1], true, roots)) merges++;
  return merges;
}

/** Copies to `OPEN` the pairs whose grandparents differ. It has no branch, so its cache misses overlap. */
function dropSettled(cells: Int32Array, pairs: Int32Array, start: number, end: number): number {
  let length = 0;
  for (let i = start; i < end; i += 2) {
    const a = pairs[i];
    const b = pairs[i + 1];
    const parentA = a - cells[a];
    const parentB = b - cells[b];
    OPEN[length] = a;
    OPEN[length + 1] = b;
    length += (-((parentA - cells[parentA]) ^ (parentB - cells[parentB])) >> 31) & 2;
  }
  return length;
}

/**
 * Copies the first `size` cells into `target`, which holds zeros. The copy has every union that ended before the call.
 *
 * It goes downwards, because a shortcut skips only smaller ids that are already linked: read after the shortcut,
 * they show their link. Going upwards, one could be copied as a root just before its child skips it.
 */
export function snapshot(cells: Int32Array, size: number, target: Int32Array): void {
  for (let x = size - 1; x > 0; x--) {
    const gap = cells[x] || Atomics.compareExchange(cells, x, 0, 0);
    if (gap !== 0) target[x] = gap;
  }
}
