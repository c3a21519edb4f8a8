// One thread's bitmap of the elements that it knows to be in the giant set. `kernel/giant.ts` has the idea; the kernel
// itself cannot reach a `SharedArrayBuffer`. Sets never split, so a bit stays true whatever other threads do.

import { BLOCK } from "../pairs.js";
import { climb } from "./shared-trees.js";

const SAMPLE_COUNT = 32;

/** The pairs of a block that the bitmap does not settle. */
export const UNMARKED: Int32Array = /* @__PURE__ */ new Int32Array(BLOCK);

export class GiantSet {
  readonly #root: number;
  readonly #bits: Int32Array;

  /** Marks what lies under `root` among the first `size` cells. O(size). */
  constructor(cells: Int32Array, size: number, root: number) {
    const bits = new Int32Array((size >> 5) + 1);
    bits[root >> 5] = 1 << root;
    for (let x = root + 1; x < size; x++) bits[x >> 5] |= bitOf(bits, x - cells[x]) << x;
    this.#root = root;
    this.#bits = bits;
  }

  /**
   * Copies to `UNMARKED` the pairs from `start` to `end` that lack a mark, with the root in place of a marked end.
   * Returns how many cells they fill.
   */
  dropMarked(pairs: Int32Array, start: number, end: number): number {
    const root = this.#root;
    const bits = this.#bits;
    let length = 0;
    for (let i = start; i < end; i += 2) {
      const a = pairs[i];
      const b = pairs[i + 1];
      const bitA = bitOf(bits, a);
      const bitB = bitOf(bits, b);
      UNMARKED[length] = a ^ ((a ^ root) & -bitA);
      UNMARKED[length + 1] = b ^ ((b ^ root) & -bitB);
      length += ((bitA & bitB) ^ 1) << 1;
    }
    return length;
  }

  /** Marks the partners of the root in the first `length` cells of `UNMARKED`, which must have been joined. */
  markJoined(length: number): void {
    const root = this.#root;
    const bits = this.#bits;
    for (let i = 0; i < length; i++) {
      const x = UNMARKED[i];
      bits[x >> 5] |= (((UNMARKED[i ^ 1] ^ root) - 1) >>> 31) << x;
    }
  }
}

/** The root of a set that holds half of a sample of the ends from `start` on, if there is one. */
export function findGiant(cells: Int32Array, pairs: Int32Array, start: number): number | undefined {
  const step = (pairs.length - start) / SAMPLE_COUNT;
  const roots = Int32Array.from({ length: SAMPLE_COUNT }, (_, i) => climb(cells, pairs[start + Math.floor(i * step)]));
  return roots.sort().find((root, i) => root === roots[i + SAMPLE_COUNT / 2 - 1]);
}

function bitOf(bits: Int32Array, x: number): number {
  return (bits[x >> 5] >>> x) & 1;
}
