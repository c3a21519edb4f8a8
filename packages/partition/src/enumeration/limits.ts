import { badType, checkCount, checkOptions } from "@disjoint/internal";

/** Which partitions count. Each limit is inclusive, and a whole number or `Infinity`. */
export interface Limits {
  /** The fewest subsets. */
  minSubsets?: number | undefined;
  /** The most subsets. */
  maxSubsets?: number | undefined;
  /** The fewest items in any subset. */
  minSize?: number | undefined;
  /** The most items in any subset. */
  maxSize?: number | undefined;
}

/** Limits for `nItems` items, each tightened by the others. Some partition meets them unless `isEmpty`. */
export interface Bounds {
  readonly nItems: number;
  readonly minSubsets: number;
  readonly maxSubsets: number;
  readonly minSize: number;
  readonly maxSize: number;
  readonly isEmpty: boolean;
  /** Whether the sizes rule out anything that the numbers of subsets allow. */
  readonly limitsSize: boolean;
}

/** Whether every partition meets `bounds`. */
export function allowsAll({ nItems, minSubsets, maxSubsets, isEmpty, limitsSize }: Bounds): boolean {
  return !isEmpty && !limitsSize && minSubsets <= 1 && maxSubsets === nItems;
}

/** The limits as given, for a message. */
export function describeLimits({ minSubsets, maxSubsets, minSize, maxSize }: Limits = {}): string {
  const given = Object.entries({ minSubsets, maxSubsets, minSize, maxSize }).filter(([, value]) => value !== undefined);
  return `{ ${given.map(([name, value]) => `${name}: ${value}`).join(", ")} }`;
}

/** {@link boundsOf} for an operation on all the partitions. It refuses a shard, which it could not honour. */
export function unshardedBoundsOf(operation: string, nItems: number, maxItems: number, limits: Limits = {}): Bounds {
  const bounds = boundsOf(operation, nItems, maxItems, limits);
  const { shard } = limits as { shard?: unknown };
  if (shard !== undefined) throw badType(operation, "shard", "left out, as only iter and a cursor take one", shard);
  return bounds;
}

/** Checks `limits`, and `nItems` against `maxItems`. */
export function boundsOf(operation: string, nItems: number, maxItems: number, limits: Limits = {}): Bounds {
  const n = checkCount(operation, "nItems", nItems, maxItems);
  checkOptions(operation, limits);
  const read = (name: keyof Limits, fallback: number): number => {
    const value = limits[name] === undefined ? fallback : limits[name];
    return value === Number.POSITIVE_INFINITY ? n + 1 : checkCount(operation, name, value, Number.MAX_SAFE_INTEGER);
  };
  const minSize = Math.max(1, read("minSize", 1));
  const maxSize = Math.min(n, read("maxSize", n));
  const minSubsets = Math.max(read("minSubsets", 0), n === 0 ? 0 : Math.ceil(n / maxSize));
  const maxSubsets = Math.min(read("maxSubsets", n), Math.floor(n / minSize));
  const isEmpty = minSubsets > maxSubsets;
  const limitsSize = !isEmpty && n > 0 && (minSize > 1 || maxSize <= n - minSubsets);
  // Small integers throughout, or V8 would keep these fields as doubles and slow every step of a walk.
  const small = (value: number): number => Math.min(value, n + 1) | 0;
  return {
    nItems: small(n),
    minSubsets: small(minSubsets),
    maxSubsets: small(maxSubsets),
    minSize: small(minSize),
    maxSize: small(maxSize),
    isEmpty,
    limitsSize,
  };
}

/** Throws a `RangeError` if no partition meets `bounds`, which came from `limits`. */
export function checkNotEmpty(operation: string, { nItems, isEmpty }: Bounds, limits: Limits | undefined): void {
  if (isEmpty) throw new RangeError(`${operation}: no partition of ${nItems} items meets ${describeLimits(limits)}`);
}
