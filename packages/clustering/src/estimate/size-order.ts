/** Subsets in order of size, so that a smallest is at hand. Sizes start at 0, and each change is O(1). */
export class SizeOrder {
  /** By subset. */
  readonly sizes: Int32Array;
  /** The subsets from largest to smallest, and where each stands in that. */
  readonly #order: Int32Array;
  readonly #positions: Int32Array;
  /** By size, how many subsets are larger, which is where those of that size start. */
  readonly #larger: Int32Array;

  constructor(nSubsets: number, maxSize: number) {
    this.sizes = new Int32Array(nSubsets);
    this.#order = this.sizes.map((_, subset) => subset);
    this.#positions = this.#order.slice();
    this.#larger = new Int32Array(maxSize + 1);
  }

  /** How many subsets have items. */
  get occupied(): number {
    return this.#larger[0];
  }

  /** A subset of the least size: an empty one, if there is any. */
  get smallest(): number {
    return this.#order[this.#larger[this.sizes[this.#order[this.#order.length - 1]]]];
  }

  /** The subsets that have more than one item, in a new array. */
  shared(): Int32Array {
    return this.#order.slice(0, this.#larger[1]);
  }

  grow(subset: number): void {
    this.#swap(subset, this.#larger[this.sizes[subset]++]++);
  }

  shrink(subset: number): void {
    this.#swap(subset, --this.#larger[--this.sizes[subset]]);
  }

  #swap(subset: number, position: number): void {
    const other = this.#order[position];
    this.#order[this.#positions[subset]] = other;
    this.#positions[other] = this.#positions[subset];
    this.#order[position] = subset;
    this.#positions[subset] = position;
  }
}
