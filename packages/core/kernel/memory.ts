// The kernel's memory: a chunk of the caller's pairs, the open pairs of a block, the cells, then the bitmap.

/** The bytes in a block of pairs: enough to overlap their cache misses, few enough that their lines stay in cache. */
export const BLOCK_BYTES: usize = 4096;
/** How many cells of pairs the caller copies in at a time. They stay in cache until they are read. */
export const CHUNK: i32 = 1 << 15;
/** How many pairs of each chunk decide how it is joined. */
export const SAMPLE_COUNT: i32 = 32;

export const PAIRS: usize = 0;
export const OPEN: usize = PAIRS + 4 * CHUNK;
export const CELLS: usize = OPEN + BLOCK_BYTES;

/** Makes room for `size` cells and a bit for each. Returns whether there is that much. */
export function reserve(size: i32): bool {
  // A page is 2^16 bytes, and each of the three terms may be rounded down.
  const pages = (size >> 14) + (size >> 19) + i32(CELLS >> 16) + 3;
  return pages <= memory.size() || memory.grow(pages - memory.size()) >= 0;
}

export function cell(x: i32): i32 {
  return load<i32>(usize(x) << 2, CELLS);
}

export function setCell(x: i32, value: i32): void {
  store<i32>(usize(x) << 2, value, CELLS);
}

export function storePair(at: usize, a: i32, b: i32): void {
  store<i32>(at, a);
  store<i32>(at, b, 4);
}

/** The address of sample `i`, of those spread evenly over a chunk of `length` cells. */
export function samplePair(i: i32, length: i32): usize {
  return PAIRS + ((usize(i * length) / usize(2 * SAMPLE_COUNT)) << 3);
}
