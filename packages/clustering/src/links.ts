import { IntList } from "@disjoint/internal";
import { sortIndices } from "./counting-sort.js";

/** Scored links between numbered items, at 16 bytes each. */
export class Links {
  /** Two items for each link. */
  readonly ends = new IntList();
  #scores = new Float64Array(16);
  #length = 0;

  get length(): number {
    return this.#length;
  }

  scoreOf(link: number): number {
    return this.#scores[link];
  }

  add(a: number, b: number, score: number): void {
    if (this.#length === this.#scores.length) {
      const longer = new Float64Array(2 * this.#length);
      longer.set(this.#scores);
      this.#scores = longer;
    }
    this.ends.push(a);
    this.ends.push(b);
    // Adding 0 turns -0 into 0, whose bits would sort apart.
    this.#scores[this.#length++] = score + 0;
  }

  /** The links by falling score, and otherwise as they came. O(links). */
  bestFirst(): Int32Array {
    return sortIndices(this.#scoreColumns());
  }

  /**
   * The links by falling score, in an order that the order of their rows and sides does not affect: ties go by the lower
   * end's key, then the higher's. `keys` is by item. O(links + items log items).
   */
  bestFirstByKey(keys: readonly unknown[]): Int32Array {
    const itemAt = Array.from(keys.keys()).sort((a, b) => compareKeys(keys[a], keys[b]));
    const rankOf = new Int32Array(keys.length);
    for (let rank = 0; rank < itemAt.length; rank++) rankOf[itemAt[rank]] = rank;
    const [lower, higher, ends] = [new Int32Array(this.#length), new Int32Array(this.#length), this.ends.cells];
    for (let link = 0; link < this.#length; link++) {
      lower[link] = Math.min(rankOf[ends[2 * link]], rankOf[ends[2 * link + 1]]);
      higher[link] = Math.max(rankOf[ends[2 * link]], rankOf[ends[2 * link + 1]]);
    }
    return sortIndices([higher, lower, ...this.#scoreColumns()]);
  }

  /** The low and high halves of each score's bits, changed so that they rise as the score falls. */
  #scoreColumns(): Int32Array[] {
    const [low, high] = [new Int32Array(this.#length), new Int32Array(this.#length)];
    const bits = new DataView(new ArrayBuffer(8));
    for (let link = 0; link < this.#length; link++) {
      bits.setFloat64(0, this.#scores[link]);
      // The bits of a negative number already do. Those of any other are flipped, all but the sign.
      const flip = ~bits.getInt32(0) >> 31;
      high[link] = bits.getInt32(0) ^ (flip >>> 1);
      low[link] = bits.getInt32(4) ^ flip;
    }
    return [low, high];
  }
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
