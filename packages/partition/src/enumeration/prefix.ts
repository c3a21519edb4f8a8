import type { Bounds } from "./limits.js";

/**
 * Canonical labels for the first items, which knows which labels for the next item leave the bounds within reach.
 * The test is exact, so a search that follows it never meets a dead end.
 */
export class Prefix {
  /** By label. */
  readonly sizes: Int32Array;
  length = 0;
  nSubsets = 0;
  readonly #bounds: Bounds;
  /** The items yet to come, less those that the minimum size and the minimum number of subsets have spoken for. */
  #spare: number;

  constructor(bounds: Bounds) {
    this.#bounds = bounds;
    this.sizes = new Int32Array(bounds.nItems + 1);
    this.#spare = bounds.isEmpty ? 0 : bounds.nItems - bounds.minSubsets * bounds.minSize;
  }

  get spare(): number {
    return this.#spare;
  }

  /** The lowest label from `label` up that the next item may take, or -1. */
  nextLabel(label: number): number {
    const { maxSize, maxSubsets } = this.#bounds;
    for (; label <= this.nSubsets && label < maxSubsets; label++) {
      if (this.sizes[label] < maxSize && this.#cost(label) <= this.#spare) return label;
    }
    return -1;
  }

  push(label: number): void {
    this.#spare -= this.#cost(label);
    if (this.sizes[label]++ === 0) this.nSubsets++;
    this.length++;
  }

  /** Takes back the last item, which has this label. */
  pop(label: number): void {
    this.length--;
    if (--this.sizes[label] === 0) this.nSubsets--;
    this.#spare += this.#cost(label);
  }

  /** Moves the last item from subset `label` to the next. Both must stay open, and sizes must not be limited. */
  moveUp(label: number): void {
    this.sizes[label]--;
    this.sizes[label + 1]++;
  }

  /** How many spare items it takes to give the next item this label. */
  #cost(label: number): number {
    const { minSize, minSubsets } = this.#bounds;
    if (label === this.nSubsets) return label < minSubsets ? 0 : minSize;
    return this.sizes[label] < minSize ? 0 : 1;
  }
}
