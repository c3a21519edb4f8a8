import { binomialColumn, countsBySubsets, zeros } from "./counts.js";
import type { Bounds } from "./limits.js";
import { Prefix } from "./prefix.js";
import type { Place, Ranking } from "./ranking.js";

/** The {@link Ranking} under limits on size, where a prefix's subset sizes all matter. */
export class SizedRanks implements Ranking {
  readonly total: bigint;
  readonly #bounds: Bounds;
  /** `[k][n]`: the ways to split n items into k subsets of allowed sizes. */
  readonly #splits: bigint[][];
  /** `[k][n]`: n choose k. */
  readonly #choose: bigint[][];

  constructor(bounds: Bounds) {
    this.#bounds = bounds;
    this.#splits = [...countsBySubsets(bounds)];
    this.#choose = Array.from({ length: bounds.nItems + 1 }, (_, k) => binomialColumn(bounds.nItems, k));
    this.total = this.#completions(new Prefix(bounds));
  }

  rankOf(labels: readonly number[]): bigint {
    const prefix = new Prefix(this.#bounds);
    let rank = 0n;
    for (const label of labels) {
      for (const [, count] of this.#branches(prefix, label)) rank += count;
      prefix.push(label);
    }
    return rank;
  }

  unrank(rank: bigint): number[] {
    const { labels } = this.locate(rank, 1n);
    const prefix = new Prefix(this.#bounds);
    // Only one partition begins with these labels, so the rest is forced.
    for (let item = 0; item < this.#bounds.nItems; item++) {
      labels[item] ??= prefix.nextLabel(0);
      prefix.push(labels[item]);
    }
    return labels;
  }

  /** Stopping within `tolerance` spares the deep levels, which are the dear ones. */
  locate(rank: bigint, tolerance: bigint): Place {
    const prefix = new Prefix(this.#bounds);
    const labels: number[] = [];
    let first = 0n;
    for (let within = this.total; within > tolerance; prefix.push(labels[prefix.length])) {
      for (const [label, count] of this.#branches(prefix, prefix.nSubsets + 1)) {
        if (rank < first + count) {
          labels.push(label);
          within = count;
          break;
        }
        first += count;
      }
    }
    return { labels, rank: first };
  }

  /** Each label below `end` that the next item may take, with the number of partitions that go on that way. */
  *#branches(prefix: Prefix, end: number): Generator<[label: number, count: bigint]> {
    // Subsets of one size are interchangeable.
    const bySize: bigint[] = [];
    for (let label = prefix.nextLabel(0); label >= 0 && label < end; label = prefix.nextLabel(label + 1)) {
      const size = prefix.sizes[label];
      prefix.push(label);
      bySize[size] ??= this.#completions(prefix);
      prefix.pop(label);
      yield [label, bySize[size]];
    }
  }

  /** Some of the remaining items go to the open subsets, and the others form new ones. */
  #completions(prefix: Prefix): bigint {
    const { nItems, minSubsets, maxSubsets } = this.#bounds;
    const remaining = nItems - prefix.length;
    const { owed, ways } = this.#waysToFill(prefix);
    let total = 0n;
    for (const [extra, fillings] of ways.entries()) {
      let splits = 0n;
      for (let k = Math.max(0, minSubsets - prefix.nSubsets); k <= maxSubsets - prefix.nSubsets; k++) {
        splits += this.#splits[k][remaining - owed - extra];
      }
      total += this.#choose[owed + extra][remaining] * fillings * splits;
    }
    return total;
  }

  /** The open subsets are `owed` items. `ways[e]` counts the allowed ways to deal them `owed + e` given items. */
  #waysToFill(prefix: Prefix): { owed: number; ways: bigint[] } {
    const { minSize, maxSize } = this.#bounds;
    let owed = 0;
    let ways = [1n];
    for (const size of prefix.sizes.subarray(0, prefix.nSubsets)) {
      const needs = Math.max(0, minSize - size);
      const room = maxSize - size - needs;
      const next = zeros(Math.min(ways.length + room, prefix.spare + 1));
      owed += needs;
      for (let before = 0; before < ways.length; before++) {
        for (let extra = 0; extra <= room && before + extra < next.length; extra++) {
          next[before + extra] += ways[before] * this.#choose[needs + extra][owed + before + extra];
        }
      }
      ways = next;
    }
    return { owed, ways };
  }
}
