import { DisjointSetForest } from "@disjoint/core";
import { NONE } from "@disjoint/internal";

/** One side of a comparison, with its clusters numbered by first item. */
export interface Side {
  /** By item: its cluster, or `NONE` if it has none on this side. */
  readonly labels: Int32Array;
  /** By cluster: the user's name for it, or `undefined` if it was made up for an item that is alone. */
  readonly names: ArrayLike<unknown>;
}

/** An array longer than this that is made at its full length starts as a slow dictionary. */
const MAX_PRESIZED = 1 << 25;

/** The side with these labels, where `undefined` is none. Every position keeps its place. */
export function numberSide(given: ArrayLike<unknown>): Side {
  const forest = DisjointSetForest.fromLabels(given);
  const [labels, names] = [forest.labels(), new Array<unknown>(Math.min(forest.setCount, MAX_PRESIZED))];
  let count = 0;
  // The number that `undefined` got. It is no cluster, so the later ones move down.
  let gap = forest.setCount;
  for (let position = 0; position < labels.length; position++) {
    const label = labels[position] > gap ? labels[position] - 1 : labels[position];
    if (given[position] === undefined) {
      gap = label;
      labels[position] = NONE;
    } else {
      if (label === count) names[count++] = given[position];
      labels[position] = label;
    }
  }
  names.length = count;
  return { labels, names };
}

/** Makes a side out of some of another's items, and some that it lacks. */
export class SideBuilder {
  readonly #given: Side;
  /** By given cluster, its new number, once one of its items is kept. */
  readonly #clusters: Int32Array;
  readonly #labels: Int32Array;
  readonly #names: unknown[] = [];
  #count = 0;

  constructor(given: Side, room: number) {
    this.#given = given;
    this.#clusters = new Int32Array(given.names.length).fill(NONE);
    this.#labels = new Int32Array(room);
  }

  has(position: number): boolean {
    return position < this.#given.labels.length && this.#given.labels[position] !== NONE;
  }

  keep(position: number): void {
    const label = this.#given.labels[position];
    if (this.#clusters[label] === NONE) this.#clusters[label] = this.#names.push(this.#given.names[label]) - 1;
    this.#labels[this.#count++] = this.#clusters[label];
  }

  /** Adds an item that the given side lacks. */
  fill(fate: "alone" | "outside"): void {
    this.#labels[this.#count++] = fate === "alone" ? this.#names.push(undefined) - 1 : NONE;
  }

  finish(): Side {
    return { labels: this.#labels.subarray(0, this.#count), names: this.#names };
  }
}
