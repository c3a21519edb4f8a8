import { checkCount } from "@disjoint/internal";
import { allowsAll, type Bounds, boundsOf, type Limits } from "./limits.js";

/** The most items for exact counts and ranks, which take O(n²) operations on numbers of O(n log n) bits. */
export const MAX_COUNTED = 2000;
/** The same under limits on size, where those operations are long multiplications. */
const MAX_COUNTED_BY_SIZE = 1000;

/** The Bell numbers so far, and the last row of Bell's triangle, from which more are made. */
const bells = [1n];
let triangleRow = [1n];

/**
 * The number of partitions of `n` items. O(n²) additions the first time, then remembered.
 * Throws a `RangeError` unless `n` is an integer from 0 to 2,000.
 */
export function bell(n: number): bigint {
  checkCount("bell", "n", n, MAX_COUNTED);
  while (bells.length <= n) {
    const row = [triangleRow[triangleRow.length - 1]];
    for (const above of triangleRow) row.push(row[row.length - 1] + above);
    triangleRow = row;
    bells.push(row[0]);
  }
  return bells[n];
}

/**
 * The number of partitions of `n` items into exactly `k` subsets. O(k · (n - k)) operations on bigints.
 * Throws a `RangeError` unless both are counts and `n` is at most 2,000.
 */
export function stirling2(n: number, k: number): bigint {
  checkCount("stirling2", "n", n, MAX_COUNTED);
  checkCount("stirling2", "k", k, Number.MAX_SAFE_INTEGER);
  return countPartitions(n, { minSubsets: k, maxSubsets: k });
}

/**
 * The number of partitions of `n` items that meet `limits`, without listing them. O(n²) operations on bigints.
 * It counts them all, even if `limits` also names a shard.
 * Throws a `RangeError` for a bad limit, or more than 2,000 items (1,000 where sizes are limited).
 */
export function countPartitions(n: number, limits?: Limits): bigint {
  const bounds = boundsOf("countPartitions", n, MAX_COUNTED, limits);
  checkCountable("countPartitions", bounds);
  return bounds.isEmpty ? 0n : countsUpTo(bounds)[bounds.nItems];
}

/** Throws a `RangeError` if there are too many items to count their partitions within `bounds`. */
export function checkCountable(operation: string, { nItems, limitsSize }: Bounds): void {
  if (limitsSize) checkCount(operation, "nItems, where sizes are limited,", nItems, MAX_COUNTED_BY_SIZE);
  else checkCount(operation, "nItems, under limits,", nItems, MAX_COUNTED);
}

/** For each number of items up to `nItems`, how many of their partitions meet the bounds. */
export function countsUpTo(bounds: Bounds): bigint[] {
  const { nItems, minSubsets } = bounds;
  const counts = zeros(nItems + 1);
  if (allowsAll(bounds)) return counts.map((_, n) => (n < minSubsets ? 0n : bell(n)));
  let subsets = 0;
  for (const column of countsBySubsets(bounds)) {
    if (subsets++ >= minSubsets) for (let n = 0; n <= nItems; n++) counts[n] += column[n];
  }
  return counts;
}

/**
 * For k = 0, 1... `maxSubsets`: the number of ways to split n items into k subsets of allowed sizes, by n. Entries that
 * leave too few items to reach `minSubsets` are of no use and stay 0.
 *
 * The last item either joins one of k subsets, unless that overfills it, or completes one of the minimum size.
 */
export function* countsBySubsets(bounds: Bounds): Generator<bigint[]> {
  const { nItems, minSubsets, maxSubsets, minSize } = bounds;
  const maxSize = bounds.limitsSize ? bounds.maxSize : nItems;
  const toComplete = binomialColumn(nItems, minSize - 1);
  const toOverfill = binomialColumn(nItems, maxSize);
  let column = zeros(nItems + 1).fill(1n, 0, 1);
  yield column;
  for (let k = 1; k <= maxSubsets; k++) {
    const fewer = column;
    const choices = BigInt(k);
    const end = Math.min(nItems - Math.max(0, minSubsets - k) * minSize, k * maxSize);
    column = zeros(nItems + 1);
    for (let n = k * minSize - 1; n < end; n++) {
      const completing = minSize === 1 ? fewer[n] : toComplete[n] * fewer[n - minSize + 1];
      column[n + 1] = choices * column[n] + completing;
      if (n >= maxSize) column[n + 1] -= toOverfill[n] * fewer[n - maxSize];
    }
    yield column;
  }
}

/** n choose `k`, for n from 0 to `maxN`. */
export function binomialColumn(maxN: number, k: number): bigint[] {
  const column = zeros(maxN + 1).fill(1n, k, k + 1);
  for (let n = k + 1; n <= maxN; n++) column[n] = (column[n - 1] * BigInt(n)) / BigInt(n - k);
  return column;
}

/** An array of `length` bigint zeros. */
export function zeros(length: number): bigint[] {
  return new Array<bigint>(length).fill(0n);
}
