import { NONE, sizesOf } from "@disjoint/internal";
import type { Draw } from "./draws.js";

/**
 * For each draw, its contingency table against a candidate partition that changes an item at a time. A row is one of the
 * draw's subsets, and lists only its cells that are not 0. So all tables together take O(draws × items), however many
 * subsets there are. Nothing here checks its arguments.
 */
export class Tables {
  /** The most cells in a row, and so the most subsets that may have items at once. */
  readonly width: number;
  /** By subset, what `attract` last found. It is 0 but for the subsets that it listed in `attractors`. */
  readonly pulls: Float64Array;
  readonly attractors: Int32Array;
  #attracting = 0;
  readonly #nDraws: number;
  readonly #steps: Float64Array;
  /** Row after row: how many entries are in use, then a subset and a count for each cell that it could need. */
  readonly #cells: Int32Array;
  /** At `item * nDraws + draw`, where the item's row starts. */
  readonly #rows: Int32Array;

  /** Tables against a candidate that has no items yet. */
  constructor(draws: readonly Draw[], maxSubsets: number, width: number, steps: Float64Array) {
    const rows = new Int32Array(draws.length * draws[0].labels.length);
    this.width = width;
    let length = 0;
    for (const [draw, { labels, nSubsets }] of draws.entries()) {
      const starts = sizesOf(labels, nSubsets).map((size) => {
        length += this.#lengthOfRow(size);
        return length - this.#lengthOfRow(size);
      });
      for (let item = 0; item < labels.length; item++) rows[item * draws.length + draw] = starts[labels[item]];
    }
    this.#rows = rows;
    this.#cells = new Int32Array(length);
    this.#nDraws = draws.length;
    this.#steps = steps;
    this.pulls = new Float64Array(maxSubsets);
    this.attractors = new Int32Array(maxSubsets);
  }

  /** Counts `item` in `subset`, and returns the sum over the draws of the steps that its cells took. */
  add(item: number, subset: number): number {
    const cells = this.#cells;
    const rows = this.#rows;
    const steps = this.#steps;
    let sum = 0;
    for (let i = item * this.#nDraws, stop = i + this.#nDraws; i < stop; i++) {
      const row = rows[i];
      const end = row + 1 + cells[row];
      let cell = row + 1;
      while (cell < end && cells[cell] !== subset) cell += 2;
      if (cell === end) {
        cells[row] += 2;
        cells[cell] = subset;
        cells[cell + 1] = 0;
      }
      sum += steps[cells[cell + 1]++];
    }
    return sum;
  }

  /** Undoes `add`, and returns what adding the item again would. */
  remove(item: number, subset: number): number {
    const cells = this.#cells;
    const rows = this.#rows;
    const steps = this.#steps;
    let sum = 0;
    for (let i = item * this.#nDraws, stop = i + this.#nDraws; i < stop; i++) {
      const row = rows[i];
      let cell = row + 1;
      while (cells[cell] !== subset) cell += 2;
      sum += steps[--cells[cell + 1]];
      if (cells[cell + 1] > 0) continue;
      cells[row] -= 2;
      const last = row + 1 + cells[row];
      cells[cell] = cells[last];
      cells[cell + 1] = cells[last + 1];
    }
    return sum;
  }

  /**
   * Sets `pulls` to what `add` would return for each subset, were `item` first taken out of `own`, which may be `NONE`.
   * Returns how many subsets are listed in `attractors`.
   */
  attract(item: number, own: number): number {
    const { pulls, attractors } = this;
    const cells = this.#cells;
    const rows = this.#rows;
    const steps = this.#steps;
    for (let i = 0; i < this.#attracting; i++) pulls[attractors[i]] = 0;
    let count = 0;
    if (own !== NONE) attractors[count++] = own;
    for (let i = item * this.#nDraws, stop = i + this.#nDraws; i < stop; i++) {
      const row = rows[i];
      for (let cell = row + 1, end = cell + cells[row]; cell < end; cell += 2) {
        const subset = cells[cell];
        const pull = pulls[subset];
        if (pull === 0 && subset !== own) attractors[count++] = subset;
        pulls[subset] = pull + steps[cells[cell + 1] - Number(subset === own)];
      }
    }
    this.#attracting = count;
    return count;
  }

  /** The sum of `term` over all cells that are not 0. Every item must be in a subset. */
  sum(term: (count: number, subset: number, rowSize: number) => number): number {
    const cells = this.#cells;
    let total = 0;
    for (let row = 0; row < cells.length; ) {
      const end = row + 1 + cells[row];
      let size = 0;
      for (let cell = row + 1; cell < end; cell += 2) size += cells[cell + 1];
      for (let cell = row + 1; cell < end; cell += 2) total += term(cells[cell + 1], cells[cell], size);
      row += this.#lengthOfRow(size);
    }
    return total;
  }

  #lengthOfRow(size: number): number {
    return 1 + 2 * Math.min(size, this.width);
  }
}
