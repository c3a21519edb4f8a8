import { checkRoom, IntList } from "@disjoint/internal";

/** Scored links between numbered items, to be taken best first in an order that their row order does not affect. */
export class Links {
  readonly #ends = new IntList();
  readonly #scores: number[] = [];

  add(a: number, b: number, score: number): void {
    checkRoom("clusterPairs", "pairs under a rule", this.#scores.length + 1);
    this.#ends.push(a);
    this.#ends.push(b);
    this.#scores.push(score);
  }

  /** Visits the links by falling score. Ties go by the lower end's key, then the higher's. `keys` is by item. */
  forEachBestFirst(keys: readonly unknown[], visit: (a: number, b: number) => void): void {
    const itemAt = Array.from(keys.keys()).sort((a, b) => compareKeys(keys[a], keys[b]));
    const rankOf = new Int32Array(keys.length);
    for (let rank = 0; rank < itemAt.length; rank++) rankOf[itemAt[rank]] = rank;
    const scores = this.#scores;
    const ranks = this.#ends.view().map((item) => rankOf[item]);
    const low = (link: number): number => Math.min(ranks[2 * link], ranks[2 * link + 1]);
    const high = (link: number): number => Math.max(ranks[2 * link], ranks[2 * link + 1]);
    // Two infinite scores subtract to NaN, which passes on to the tie-break just as 0 does.
    const order = Array.from(scores.keys()).sort(
      (x, y) => scores[y] - scores[x] || low(x) - low(y) || high(x) - high(y),
    );
    for (const link of order) visit(itemAt[low(link)], itemAt[high(link)]);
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
