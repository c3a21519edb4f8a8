import { BLOCK } from "../pairs.js";
import { findGiant, GiantSet, UNMARKED } from "./giant-set.js";
import { settleBlock } from "./shared-trees.js";

/** How many cells of pairs pass between two looks for a giant set. */
const CHUNK = 1 << 15;

/** Joins every pair, all of ids below `size`, and returns the number of merges that this call made. */
export function settleAll(cells: Int32Array, size: number, pairs: Int32Array, roots: Int32Array): number {
  let merges = 0;
  let giant: GiantSet | undefined;
  for (let start = 0; start < pairs.length; start += BLOCK) {
    // Marking is a pass over the ids, which only a long rest of the batch repays.
    if (!giant && start % CHUNK === 0 && pairs.length - start >= Math.max(size, CHUNK)) {
      const root = findGiant(cells, pairs, start);
      if (root !== undefined) giant = new GiantSet(cells, size, root);
    }
    const end = Math.min(start + BLOCK, pairs.length);
    if (giant) {
      const length = giant.dropMarked(pairs, start, end);
      merges += settleBlock(cells, UNMARKED, 0, length, roots);
      giant.markJoined(length);
    } else merges += settleBlock(cells, pairs, start, end, roots);
  }
  return merges;
}
