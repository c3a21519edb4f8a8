// Pairs that walk through the elements in order, as a chain's or an image's do, miss no cache, and each reads what the
// one before it wrote. Blocks gain nothing there, and a plain loop is up to three times as fast.

import { cell, PAIRS, SAMPLE_COUNT, samplePair, setCell } from "./memory";

/** How far a pair may start from the one before it. */
const MAX_STEP = 16;
/** How far apart the ends of a pair may be: a row of a large image. */
const MAX_SPAN = 1 << 14;

/** Whether nearly all samples of the chunk are such pairs. Any answer is safe, so a read past its end does no harm. */
export function isLocal(length: i32): bool {
  let others = 0;
  for (let i = 0; i < SAMPLE_COUNT; i++) {
    const at = samplePair(i, length);
    const a = load<i32>(at);
    others += i32(isFar(a - load<i32>(at, 4), MAX_SPAN)) | i32(isFar(a - load<i32>(at, 8), MAX_STEP));
  }
  return 8 * others <= SAMPLE_COUNT;
}

function isFar(difference: i32, limit: i32): bool {
  return u32(difference + limit) > u32(2 * limit);
}

/** Rem's algorithm: climbs from the end with the larger parent, and moves each element it passes to the other's. */
export function joinInTurn(end: usize): void {
  for (let at = PAIRS; at < end; at += 8) {
    let a = load<i32>(at);
    let b = load<i32>(at, 4);
    let aboveA = cell(a);
    let aboveB = cell(b);
    while (aboveA !== aboveB) {
      if (aboveA < aboveB) {
        setCell(b, aboveA);
        b = aboveB;
        aboveB = cell(b);
      } else {
        setCell(a, aboveB);
        a = aboveA;
        aboveA = cell(a);
      }
    }
  }
}
