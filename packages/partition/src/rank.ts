import { checkIndex, checkLength, describe } from "@disjoint/internal";
import { countsUpTo, MAX_COUNTED } from "./counts.js";
import { boundsOf } from "./limits.js";

// Both directions keep `ways[r]`: in how many ways r more items can follow the subsets opened so far. With none open,
// that is the number of partitions of r items.

/** Updates `ways`, up to `ways[last]`, for one subset more than `open`. */
function openSubset(ways: bigint[], open: number, last: number): void {
  // The first of r + 1 items joins one of the open subsets or starts the next: solve that for the second case.
  for (let r = 0; r <= last; r++) ways[r] = ways[r + 1] - BigInt(open) * ways[r];
}

/**
 * The position of `labels` in `Partition.iter(labels.length)`, from 0. O(items × subsets) operations on bigints.
 * Throws a `RangeError` for more than 2,000 labels, or unless they are canonical: numbered from 0 by first appearance.
 */
export function rankPartition(labels: ArrayLike<number>): bigint {
  const n = checkLength("rankPartition", "labels", labels, MAX_COUNTED);
  const ways = countsUpTo(boundsOf("rankPartition", n, MAX_COUNTED));
  let rank = 0n;
  for (let item = 0, open = 0; item < n; item++) {
    const label = checkIndex("rankPartition", `labels[${item}], to be canonical,`, labels[item], open + 1);
    rank += BigInt(label) * ways[n - item - 1];
    if (label === open) openSubset(ways, open++, n - item - 1);
  }
  return rank;
}

/**
 * The canonical labels at position `rank` of `Partition.iter(n)`. O(items × subsets) operations on bigints.
 * Throws a `RangeError` for more than 2,000 items, or unless `rank` is a bigint below `bell(n)`.
 */
export function unrankPartition(n: number, rank: bigint): number[] {
  const counts = countsUpTo(boundsOf("unrankPartition", n, MAX_COUNTED));
  if (typeof rank !== "bigint" || rank < 0n || rank >= counts[n]) {
    throw new RangeError(`unrankPartition: rank must be a bigint from 0 to bell(${n}) - 1; got ${describe(rank)}`);
  }
  return unrank(counts, rank);
}

/** The labels at position `rank` among the partitions that `countsUpTo` counted, which must not limit sizes. */
export function unrank(counts: readonly bigint[], rank: bigint): number[] {
  const ways = [...counts];
  const labels: number[] = [];
  for (let rest = counts.length - 2, open = 0; rest >= 0; rest--) {
    const each = ways[rest];
    const label = rank < BigInt(open) * each ? Number(rank / each) : open;
    rank -= BigInt(label) * each;
    labels.push(label);
    if (label === open) openSubset(ways, open++, rest);
  }
  return labels;
}
