/**
 * A copy of `items` that can still grow to `MAX_ITEMS`. V8 enlarges a full array by half, and fails if that would pass
 * 2^27 cells. The steps from an empty array fit; those from the exact length that `slice` gives may not. O(length).
 */
export function growableCopy<T>(items: ArrayLike<T>): T[] {
  const copy: T[] = [];
  for (let i = 0; i < items.length; i++) copy.push(items[i]);
  return copy;
}
