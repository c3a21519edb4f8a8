import { IntList } from "@disjoint/internal";
import type { Arena } from "./arena.js";

/** A double holds this many bytes of an id above its number, which is below `NUMBERS`. */
const STEP = 3;
const NUMBERS = 2 ** 29;

/**
 * The place of each of the first `count` ids in the order of their bytes. It sorts by a few bytes at a time, since the
 * engine's sort of plain numbers is fast and, unlike one with a comparator, takes none of the JavaScript heap.
 */
export function ranksByText(arena: Arena, count: number): Int32Array {
  const keys = new Float64Array(count).map((_, id) => id);
  /** The start, end and depth of each run of ids whose first `depth` bytes are the same. */
  const runs = new IntList();
  for (const value of [0, count, 0]) runs.push(value);
  while (runs.length > 0) {
    const [depth, end, start] = [runs.pop(), runs.pop(), runs.pop()];
    let goesOn = false;
    for (let at = start; at < end; at++) {
      const id = keys[at] % NUMBERS;
      const [page, first, length] = [arena.pageOf(id), arena.startOf(id), arena.lengthOf(id)];
      let digits = 0;
      for (let byte = depth; byte < depth + STEP; byte++)
        digits = (digits << 8) | (byte < length ? page[first + byte] : 0);
      keys[at] = digits * NUMBERS + id;
      goesOn ||= length > depth + STEP;
    }
    keys.subarray(start, end).sort();
    for (let from = start, to = start; goesOn && from < end; from = to) {
      while (to < end && Math.floor(keys[to] / NUMBERS) === Math.floor(keys[from] / NUMBERS)) to++;
      if (to - from > 1) for (const value of [from, to, depth + STEP]) runs.push(value);
    }
  }
  const ranks = new Int32Array(count);
  for (let rank = 0; rank < count; rank++) ranks[keys[rank] % NUMBERS] = rank;
  return ranks;
}
