import { DisjointSetForest, type KeyOptions } from "@disjoint/core";
import { checkIterable, checkOptionalFunction, checkOptions, INSPECT, NONE } from "@disjoint/internal";
import { alignWithTruth } from "./alignment.js";
import { Clustering } from "./clustering.js";
import type { PrecisionRecall } from "./comparison.js";
import { Links } from "./links.js";
import { type CompareOptions, type Policy, policyOf, settle } from "./missing.js";
import { Numbering } from "./numbering.js";
import { PairReader } from "./pair-reader.js";
import { checkScore, scoreOf } from "./pairs.js";
import { checkClustering, type ReadableClustering } from "./readable.js";
import { RunningTotals } from "./running-totals.js";
import { singletons } from "./tally.js";
import { bCubedOf, pairwiseOf } from "./totals.js";

/** Which items a `Linkage` has beside those of its pairs, and how it tells them apart. */
export interface LinkageOptions<M> extends KeyOptions<M> {
  /** Items to include even if no pair names them. They come first in a cut. */
  items?: Iterable<M> | undefined;
}

/** The clustering at one threshold. */
export interface SweepStep {
  /** The lowest score that links. */
  threshold: number;
  clusterCount: number;
  /** The size of the largest cluster. */
  largest: number;
  /** As from `compare`, if there is a truth. */
  bCubed?: PrecisionRecall;
  /** As from `compare`, if there is a truth. */
  pairwise?: PrecisionRecall;
}

/** Links wait until there are this many for each item, and then those that join nothing are dropped. */
const LINKS_PER_ITEM = 3;
const MIN_LINKS = 1 << 16;

/**
 * Single linkage: what `clusterPairs` gives at every threshold, from one pass over the pairs. Of n items it keeps at most
 * n - 1 links, those at which clusters merge. It never changes.
 */
export class Linkage<M> {
  readonly #items: Numbering<M>;
  /** Best first. */
  readonly #merges: Links;

  /**
   * Reads `pairs` once, in O(pairs) time and O(items) memory. Higher scores link first, so negate a distance.
   * Throws a `RangeError` for a score that is absent, no number or `NaN`; a `TypeError` for anything of the wrong kind.
   */
  constructor(pairs: Iterable<readonly [a: M, b: M, score: number]>, options: LinkageOptions<M> = {}) {
    checkIterable("Linkage", "pairs", pairs);
    checkOptions("Linkage", options);
    const { items: listed = [], keyOf } = options;
    checkIterable("Linkage", "items", listed);
    checkOptionalFunction("Linkage", "keyOf", keyOf);
    const items = new Numbering(keyOf);
    items.addAll("Linkage", listed);
    const links = new Links();
    const reader = new PairReader("Linkage", items, (a, b, score) => {
      links.add(a, b, score);
      if (links.length >= LINKS_PER_ITEM * items.size + MIN_LINKS) keepMerges(links, items.size);
    });
    for (const pair of pairs) {
      const score = scoreOf("Linkage", pair);
      reader.read(pair[0], pair[1], score);
    }
    reader.flush();
    keepMerges(links, items.size);
    links.trim();
    this.#items = items;
    this.#merges = links;
  }

  /**
   * A new clustering, the same as `clusterPairs` gives at `threshold`. O(items).
   * Throws a `RangeError` if that is no number or is `NaN`.
   */
  cut(threshold: number): Clustering<M> {
    checkScore("cut", "threshold", threshold);
    const [merges, forest] = [this.#merges, new DisjointSetForest(this.#items.size)];
    let count = 0;
    while (count < merges.length && merges.scoreOf(count) >= threshold) count++;
    forest.unionAll(merges.ends.cells.subarray(0, 2 * count));
    return Clustering.assemble("cut", { items: this.#items.clone(), labels: forest.labels() });
  }

  /**
   * A step for each score at which clusters merge, highest first, with what `compare(cut(threshold), truth, options)`
   * would give. O(items log items) for them all. Throws as `compare` does.
   */
  sweep(truth: ReadableClustering<unknown, unknown>, options?: CompareOptions): Required<SweepStep>[];
  /** The same, with no scores unless there is a truth. */
  sweep(truth?: ReadableClustering<unknown, unknown>, options?: CompareOptions): SweepStep[];
  sweep(truth?: ReadableClustering<unknown, unknown>, options: CompareOptions = {}): SweepStep[] {
    const policy = policyOf("sweep", options);
    const [merges, { size }] = [this.#merges, this.#items];
    // The truth may have any type of item, since TypeScript infers `unknown` for `fromGroups` of nested arrays.
    const running =
      truth === undefined ? undefined : this.#startScoring(truth as ReadableClustering<M, unknown>, policy);
    const groups = singletons(size);
    const steps: SweepStep[] = [];
    for (let link = 0, largest = 1; link < merges.length; link++) {
      const first = groups.groupOf(merges.ends.cells[2 * link]);
      const second = groups.groupOf(merges.ends.cells[2 * link + 1]);
      const small = groups.sizeOf(first) < groups.sizeOf(second) ? first : second;
      const large = first + second - small;
      running?.merge(groups.membersOf(small), small, large);
      groups.moveAll(small, large);
      largest = Math.max(largest, groups.sizeOf(large));

      const threshold = merges.scoreOf(link);
      if (link + 1 < merges.length && merges.scoreOf(link + 1) === threshold) continue;
      const [clusterCount, totals] = [size - link - 1, running?.totals()];
      steps.push(
        totals
          ? { threshold, clusterCount, largest, bCubed: bCubedOf(totals), pairwise: pairwiseOf(totals) }
          : { threshold, clusterCount, largest },
      );
    }
    return steps;
  }

  /** @internal */
  [INSPECT](): string {
    return `Linkage(${this.#items.size} items, ${this.#merges.length} links)`;
  }

  #startScoring(truth: ReadableClustering<M, unknown>, policy: Policy): RunningTotals {
    checkClustering("sweep", "truth", truth);
    const items = this.#items;
    const slots = new Int32Array(items.size).map((_, slot) => slot);
    const alone = { labels: slots, names: slots };
    const isPredicted = (item: M): boolean => items.find(item) !== NONE;
    const aligned = alignWithTruth("sweep", items.values, alone, isPredicted, truth);
    return new RunningTotals(items.size, settle("sweep", aligned, policy));
  }
}

/** Kruskal's algorithm. A link that joins nothing here joins nothing beside more links either, so it can go early. */
function keepMerges(links: Links, size: number): void {
  const forest = new DisjointSetForest(size);
  links.sort();
  links.filter((a, b) => forest.union(a, b));
}
