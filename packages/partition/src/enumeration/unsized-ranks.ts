import { countsUpTo } from "./counts.js";
import type { Bounds } from "./limits.js";
import type { Place, Ranking } from "./ranking.js";

/**
 * The {@link Ranking} where sizes are free, so that only a prefix's number of subsets matters.
 *
 * Both directions keep `ways[r]`: in how many ways r more items can follow the subsets opened so far. With none open,
 * that is the number of partitions of r items.
 */
export class UnsizedRanks implements Ranking {
  readonly total: bigint;
  readonly #counts: readonly bigint[];

  constructor(bounds: Bounds) {
    this.#counts = countsUpTo(bounds);
    this.total = this.#counts[bounds.nItems];
  }

  rankOf(labels: readonly number[]): bigint {
    const ways = [...this.#counts];
    let [rank, open, rest] = [0n, 0, labels.length];
    for (const label of labels) {
      rank += BigInt(label) * ways[--rest];
      if (label === open) openSubset(ways, open++, rest);
    }
    return rank;
  }

  unrank(rank: bigint): number[] {
    const ways = [...this.#counts];
    const labels: number[] = [];
    for (let rest = ways.length - 2, open = 0; rest >= 0; rest--) {
      const each = ways[rest];
      const label = rank < BigInt(open) * each ? Number(rank / each) : open;
      rank -= BigInt(label) * each;
      labels.push(label);
      if (label === open) openSubset(ways, open++, rest);
    }
    return labels;
  }

  locate(rank: bigint): Place {
    return { labels: this.unrank(rank), rank };
  }
}

/** Updates `ways`, up to `ways[last]`, for one subset more than `open`. */
function openSubset(ways: bigint[], open: number, last: number): void {
  // The first of r + 1 items joins one of the open subsets or starts the next: solve that for the second case.
  for (let r = 0; r <= last; r++) ways[r] = ways[r + 1] - BigInt(open) * ways[r];
}
