import { groupsOf, range } from "@disjoint/internal/testing";
import fc from "fast-check";

/** In lexicographic order. */
export const everyPartition = (n) =>
  n === 0
    ? [[]]
    : everyPartition(n - 1).flatMap((labels) => range(new Set(labels).size + 1).map((label) => [...labels, label]));

export function meets(labels, { minSubsets = 0, maxSubsets = Infinity, minSize = 0, maxSize = Infinity }) {
  const sizes = groupsOf(labels).map((group) => group.length);
  return (
    sizes.length >= minSubsets &&
    sizes.length <= maxSubsets &&
    sizes.every((size) => size >= minSize && size <= maxSize)
  );
}

const [low, high] = [fc.nat(4), fc.oneof(fc.nat(9), fc.constant(Infinity))];

export const anyLimits = fc.record(
  { minSubsets: low, maxSubsets: high, minSize: low, maxSize: high },
  { requiredKeys: [] },
);
