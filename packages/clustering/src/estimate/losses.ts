/**
 * A distance between two partitions of the form Σ f(size of a subset of one) + Σ f(size of a subset of the other)
 * - 2 Σ f(size of an overlap), where f(size) is `size * perItem(size)`, f(1) is 0 and f is convex.
 */
export interface Loss {
  perItem(size: number): number;
  /** What that sum is divided by. */
  divisor(nItems: number): number;
}

/** By the name that `estimatePartition` takes. */
export const LOSSES: Readonly<Record<string, Loss>> = {
  variationOfInformation: { perItem: Math.log, divisor: (nItems) => nItems },
  binder: { perItem: (size) => (size - 1) / 2, divisor: () => 1 },
};

/**
 * By size, how much f grows when a subset of that size gains an item. The steps are scaled to integers, as large as
 * lets every sum over the draws stay exact. So a move and its reverse cancel, and rounding cannot make a search cycle.
 */
export function stepsOf({ perItem }: Loss, nItems: number, nDraws: number): Float64Array {
  const f = (size: number): number => (size === 0 ? 0 : size * perItem(size));
  const scale = 2 ** Math.floor(Math.log2(Number.MAX_SAFE_INTEGER / (4 * nDraws * f(nItems + 1))));
  return new Float64Array(nItems + 1).map((_, size) => Math.round(scale * (f(size + 1) - f(size))));
}
