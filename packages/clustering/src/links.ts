import { IntList } from "@disjoint/internal";
import { sortIndices } from "./counting-sort.js";

/** Scored links between numbered items, at 16 bytes each. */
export class Links {
  /** Two items for each link. */
  readonly ends = new IntList();
  #scores = new Float64Array(0);
  #length = 0;

  get length(): number {
    return this.#length;
  }

  scoreOf(link: number): number {
    return this.#scores[link];
  }

  add(a: number, b: number, score: number): void {
    if (this.#length === this.#scores.length) {
      const longer = new Float64Array(2 * this.#length + 16);
      longer.set(this.#scores);
      this.#scores = longer;
    }
    this.ends.push(a);
    this.ends.push(b);
    // Adding 0 turns -0 into 0, whose bits would sort apart.
    this.#scores[this.#length++] = score + 0;
  }

  /** Orders the links by falling score, and otherwise as they came. O(links). */
  sort(): void {
    this.#reorder(sortIndices(fallingColumns(this.#scores, this.#length)));
  }

  /**
   * Orders the links by falling score, so that the order of their rows and sides does not matter: ties go by the lower
   * end's key, then the higher's. `keys` is by item. O(links + items log items).
   */
  sortWithKeys(keys: readonly unknown[]): void {
    const rankOf = ranksOf(keys);
    const [lower, higher, ends] = [new Int32Array(this.#length), new Int32Array(this.#length), this.ends.cells];
    for (let link = 0; link < this.#length; link++) {
      lower[link] = Math.min(rankOf[ends[2 * link]], rankOf[ends[2 * link + 1]]);
      higher[link] = Math.max(rankOf[ends[2 * link]], rankOf[ends[2 * link + 1]]);
    }
    this.#reorder(sortIndices([higher, lower, ...fallingColumns(this.#scores, this.#length)]));
  }

  /** Drops the links that `keep` refuses. It is asked in order. */
  filter(keep: (a: number, b: number) => boolean): void {
    const [ends, scores] = [this.ends.cells, this.#scores];
    let kept = 0;
    for (let link = 0; link < this.#length; link++) {
      if (!keep(ends[2 * link], ends[2 * link + 1])) continue;
      ends[2 * kept] = ends[2 * link];
      ends[2 * kept + 1] = ends[2 * link + 1];
      scores[kept++] = scores[link];
    }
    this.#length = kept;
    this.ends.length = 2 * kept;
  }

  /** Gives back the spare memory. */
  trim(): void {
    this.ends.cells = this.ends.view().slice();
    this.#scores = this.#scores.slice(0, this.#length);
  }

  /** In a loop of its own the cache misses overlap, as they would not if each link were fetched when it is used. */
  #reorder(order: Int32Array): void {
    const [from, ends, scores] = [this.ends.cells, new Int32Array(2 * order.length), new Float64Array(order.length)];
    for (let link = 0; link < order.length; link++) {
      ends[2 * link] = from[2 * order[link]];
      ends[2 * link + 1] = from[2 * order[link] + 1];
      scores[link] = this.#scores[order[link]];
    }
    this.ends.cells = ends;
    this.#scores = scores;
  }
}

/** The low and high halves of each number's bits, changed so that they rise as the number falls. */
function fallingColumns(numbers: ArrayLike<number>, length: number): Int32Array[] {
  const [low, high] = [new Int32Array(length), new Int32Array(length)];
  const bits = new DataView(new ArrayBuffer(8));
  for (let i = 0; i < length; i++) {
    bits.setFloat64(0, numbers[i]);
    // The bits of a negative number already do. Those of any other are flipped, all but the sign.
    const flip = ~bits.getInt32(0) >> 31;
    high[i] = bits.getInt32(0) ^ (flip >>> 1);
    low[i] = bits.getInt32(4) ^ flip;
  }
  return [low, high];
}

/** Each key's place in ascending order. */
function ranksOf(keys: readonly unknown[]): Int32Array {
  const order = keys.every((key) => kindOf(key) === 0)
    ? sortIndices(fallingColumns(keys as number[], keys.length)).reverse()
    : Array.from(keys.keys()).sort((a, b) => compareKeys(keys[a], keys[b]));
  const ranks = new Int32Array(keys.length);
  for (let rank = 0; rank < order.length; rank++) ranks[order[rank]] = rank;
  return ranks;
}

/** A total order on numbers, bigints and strings. Other keys tie, and so stay in order of appearance. */
function compareKeys(a: unknown, b: unknown): number {
  const kind = kindOf(a);
  if (kind !== kindOf(b) || kind === UNORDERED) return kind - kindOf(b);
  return (a as string) < (b as string) ? -1 : 1;
}

const UNORDERED = 4;

function kindOf(key: unknown): number {
  if (typeof key === "number") return Number.isNaN(key) ? 1 : 0;
  if (typeof key === "bigint") return 2;
  return typeof key === "string" ? 3 : UNORDERED;
}
