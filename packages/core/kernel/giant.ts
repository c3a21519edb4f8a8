// Most graphs with many edges grow one giant set, and from then on most pairs lie within it. A bit for each element
// known to be in that set fits the cache where the cells do not, and settles those pairs without reading a cell.

import { CELLS, cell, PAIRS, SAMPLE_COUNT, samplePair, setCell, storePair } from "./memory";

/** Up to here the cells themselves stay in cache, so it takes more pairs to repay a marking. */
const CACHED_SIZE = 1 << 21;

/** An element of the marked set: its root when it was marked. */
let giant = 0;
let bitmap: usize = 0;
/** How many more ends must pass before marking again, which keeps all marking within O(pairs). */
let wait = 0;

export function forgetGiant(size: i32): void {
  bitmap = CELLS + (usize(size) << 2);
  memory.fill(bitmap, 0, (size >> 3) + 4);
  wait = 0;
}

/**
 * Marks the set of the chunk's first end if it holds half of the samples unmarked, and the `remaining` ends of the
 * batch will repay a pass. Returns whether the bitmap is worth consulting for this chunk of `length` ends.
 */
export function watchGiant(size: i32, length: i32, remaining: u32): bool {
  const candidate = rootOf(load<i32>(PAIRS));
  let marked = 0;
  let unmarked = 0;
  for (let i = 0; i < SAMPLE_COUNT; i++) {
    const x = load<i32>(samplePair(i, length), 4);
    if (bitOf(x)) marked++;
    else unmarked += i32(rootOf(x) === candidate);
  }
  if (wait > 0) wait -= length;
  const worthwhile = size > CACHED_SIZE ? size : 4 * size;
  if (wait > 0 || 2 * unmarked < SAMPLE_COUNT || remaining < u32(worthwhile)) return 4 * marked >= SAMPLE_COUNT;
  mark(size, candidate);
  wait = size >> 1;
  return true;
}

/**
 * Drops the chunk's pairs, up to `end`, that have two marked ends, and makes one with a single mark `giant, other`.
 * The other end is marked at once, as the pair that is kept will join it. Returns the new end.
 */
export function dropMarked(end: usize): usize {
  const root = giant;
  let to = PAIRS;
  for (let from = PAIRS; from < end; from += 8) {
    const a = load<i32>(from);
    const b = load<i32>(from, 4);
    const bitA = bitOf(a);
    const bitB = bitOf(b);
    storePair(to, select<i32>(root, a, bitA | bitB), select<i32>(a, b, bitB));
    to += usize((bitA & bitB) ^ 1) << 3;
  }
  for (let at = PAIRS; at < to; at += 8) {
    const b = load<i32>(at, 4);
    const word = wordOf(b);
    store<i32>(word, load<i32>(word) | (i32(load<i32>(at) === root) << b));
  }
  return to;
}

/** Sets the bits of the elements under `root`, and no others. A parent comes first, so one step reaches the root. */
function mark(size: i32, root: i32): void {
  giant = root;
  let bits = 0;
  for (let x = 0; x < size; x++) {
    const above = cell(cell(x));
    setCell(x, above);
    bits = (bits & ~(1 << x)) | (i32(above === root) << x);
    store<i32>(wordOf(x), bits);
  }
}

/** Halves the path, or else sampling a long one at every chunk would be quadratic. */
function rootOf(x: i32): i32 {
  while (cell(x) !== x) {
    const above = cell(cell(x));
    setCell(x, above);
    x = above;
  }
  return x;
}

function wordOf(x: i32): usize {
  return bitmap + (usize(x >> 5) << 2);
}

function bitOf(x: i32): i32 {
  return (load<i32>(wordOf(x)) >>> x) & 1;
}
