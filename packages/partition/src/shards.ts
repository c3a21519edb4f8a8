import { badType, checkCount } from "@disjoint/internal";
import { countsUpTo, MAX_COUNTED } from "./counts.js";
import type { Bounds } from "./limits.js";
import { unrank } from "./rank.js";
import { SizedRanks } from "./sized-ranks.js";

/** One of `count` consecutive runs that together make up a sequence of partitions. Plain JSON. */
export interface Shard {
  /** Which run, from 0. */
  index: number;
  /** How many runs there are. More than there are partitions leaves some empty. */
  count: number;
}

/** The first partition that begins with `labels`, and those after it: `length` in all. */
export interface Run {
  readonly labels: readonly number[];
  readonly length: number;
}

/** Every partition. */
export const WHOLE: Run = { labels: [], length: Number.POSITIVE_INFINITY };

/** The most items for shards under limits on size, where placing one takes O(n⁴) operations at worst. */
const MAX_SHARDED_BY_SIZE = 100;
/** Under limits on size, a shard may start early by its length over this. */
const PRECISION = 64n;

/** Throws unless `shard` is one. */
export function checkShard(operation: string, shard: Shard): void {
  if (typeof shard !== "object" || shard === null) throw badType(operation, "shard", "{ index, count }", shard);
  const count = checkCount(operation, "shard.count", shard.count, Number.MAX_SAFE_INTEGER, 1);
  checkCount(operation, "shard.index", shard.index, count - 1);
}

/** Cuts the partitions within `bounds` into `count` runs, and returns the function from an index to its run. */
export function cutIntoRuns(operation: string, bounds: Bounds, count: number): (index: number) => Run {
  if (count === 1 || bounds.isEmpty) return () => WHOLE;
  if (!bounds.limitsSize) {
    checkCount(operation, "nItems, for shards,", bounds.nItems, MAX_COUNTED);
    const counts = countsUpTo(bounds);
    return runsOf(counts[bounds.nItems], count, (rank) => ({ labels: unrank(counts, rank), rank }));
  }
  checkCount(operation, "nItems, for shards with limited sizes,", bounds.nItems, MAX_SHARDED_BY_SIZE);
  const ranks = new SizedRanks(bounds);
  const tolerance = ranks.total / BigInt(count) / PRECISION || 1n;
  return runsOf(ranks.total, count, (rank) => ranks.locate(rank, tolerance));
}

function runsOf(
  total: bigint,
  count: number,
  locate: (rank: bigint) => { labels: number[]; rank: bigint },
): (index: number) => Run {
  const startOf = (index: number): bigint => (total * BigInt(index)) / BigInt(count);
  return (index) => {
    const start = locate(startOf(index));
    const end = index + 1 === count ? total : locate(startOf(index + 1)).rank;
    // A length above 2^53 is rounded, but no walk gets that far.
    return { labels: start.labels, length: Number(end - start.rank) };
  };
}
