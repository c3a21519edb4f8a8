// The loops of `src/bulk-union.ts`, which explains them, in AssemblyScript. `src/kernel.ts` calls `begin`, then
// `join` for each chunk of pairs, then `finish`.

import { dropMarked, forgetGiant, watchGiant } from "./giant";
import { isLocal, joinInTurn } from "./local";
import { BLOCK_BYTES, cell, OPEN, PAIRS, setCell, storePair } from "./memory";

export { CELLS, CHUNK, reserve } from "./memory";

/** Starts from the `size` cells that were copied in if `hasUnions`, and from singletons if not. */
export function begin(size: i32, hasUnions: bool): void {
  forgetGiant(size);
  if (hasUnions) rootAtSmallest(size);
  for (let x = 0; x < size; x++) if (!hasUnions || cell(x) < 0) setCell(x, x);
}

/** Joins the `length` ends at `PAIRS`, the first of `remaining`. Returns false if one is not below `size`. */
export function join(size: i32, length: i32, remaining: u32): bool {
  const end = PAIRS + (usize(length) << 2);
  if (!allBelow(end, size)) return false;
  if (isLocal(length)) joinInTurn(end);
  else joinInBlocks(watchGiant(size, length, remaining) ? dropMarked(end) : end);
  return true;
}

/** Returns to the encoding of `src/trees.ts`, with every tree flat, and counts the sets. */
export function finish(size: i32): i32 {
  // In one pass, each read of a parent would wait for the count that was just written to it.
  for (let x = 0; x < size; x++) setCell(x, cell(cell(x)));
  let setCount = 0;
  for (let x = 0; x < size; x++) {
    const root = cell(x);
    const isRoot = i32(root === x);
    setCell(x, root & (isRoot - 1));
    setCell(root, cell(root) - 1);
    setCount += isRoot;
  }
  return setCount;
}

function allBelow(end: usize, size: i32): bool {
  // Four ends are read at a time, which may take in one pair past the last.
  storePair(end, 0, 0);
  let largest = i32x4.splat(0);
  for (let at = PAIRS; at < end; at += 16) largest = i32x4.max_u(largest, v128.load(at));
  return i32x4.all_true(i32x4.lt_u(largest, i32x4.splat(size)));
}

function rootAtSmallest(size: i32): void {
  for (let x = 0; x < size; x++) {
    let root = x;
    while (cell(root) >= 0) root = cell(root);
    if (root > x) setCell(root, x);
    setCell(x, root < x ? root : -1);
  }
}

function joinInBlocks(end: usize): void {
  for (let start = PAIRS; start < end; start += BLOCK_BYTES) {
    let from = start;
    let to = min(start + BLOCK_BYTES, end);
    do {
      to = hook(climb(from, to));
      from = OPEN;
    } while (to > OPEN);
  }
}

function climb(start: usize, end: usize): usize {
  let to = OPEN;
  for (let from = start; from < end; from += 8) {
    const a = load<i32>(from);
    const b = load<i32>(from, 4);
    const aboveA = cell(cell(a));
    const aboveB = cell(cell(b));
    setCell(a, aboveA);
    setCell(b, aboveB);
    storePair(to, aboveA, aboveB);
    to += usize(aboveA !== aboveB) << 3;
  }
  return to;
}

/** Also moves a larger end that is no root. That may split its tree, but the pair that is kept joins the parts again. */
function hook(end: usize): usize {
  let to = OPEN;
  for (let from = OPEN; from < end; from += 8) {
    const a = load<i32>(from);
    const b = load<i32>(from, 4);
    const high = max(a, b);
    const low = min(a, b);
    const above = cell(high);
    setCell(high, min(above, low));
    storePair(to, above, low);
    to += usize(i32(above !== high) & i32(above !== low)) << 3;
  }
  return to;
}
