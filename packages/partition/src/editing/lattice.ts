// Two partitions side by side, as arrays of labels of one length in which `NONE` counts as a label like any other.

import { DisjointSetForest } from "@disjoint/core";
import { badType, hasMethod, NONE } from "@disjoint/internal";
import type { Allocation } from "./allocation.js";
import { checkExhaustive } from "./checks.js";
import type { Labelling } from "./labelling.js";

/** What is read of another partition. One from any copy or version of this package has it. */
export interface PartitionLike {
  /** The number of items, allocated or not. */
  readonly nItems: number;
  /** The number of subsets, empty or not. */
  readonly nSubsets: number;
  /** The label of `item`'s subset, or `undefined` if it is unallocated. */
  labelOf(item: number): number | undefined;
}

/** The labels of both. Throws unless `other` is a partition of as many items, and both have all of them allocated. */
export function bothLabels(operation: string, own: Allocation, other: PartitionLike): [Int32Array, Int32Array] {
  checkPartition(operation, other);
  if (other.nItems !== own.nItems) {
    throw new RangeError(`${operation}: the other partition must have ${own.nItems} items; got ${other.nItems}`);
  }
  return [checkExhaustive(operation, own.labels()), checkExhaustive(operation, labelsOf(other))];
}

/** See `Partition.equals`. */
export function areEqual(own: Allocation, other: PartitionLike): boolean {
  checkPartition("equals", other);
  if (other.nItems !== own.nItems || other.nSubsets !== own.nSubsets) return false;
  const [a, b] = [own.labels(), labelsOf(other)];
  const allocatedAlike = a.every((label, item) => (label === NONE) === (b[item] === NONE));
  return allocatedAlike && isRefinement(a, b) && isRefinement(b, a);
}

/** For each item, the first item with its label. */
function firstsOf(labels: Int32Array): Int32Array {
  const firstAt = new Int32Array(labels.reduce((highest, label) => Math.max(highest, label), 0) + 2);
  for (let item = labels.length - 1; item >= 0; item--) firstAt[labels[item] + 1] = item;
  return labels.map((label) => firstAt[label + 1]);
}

/** Items are together if they are in both. */
export function meetOf(a: Int32Array, b: Int32Array): Labelling {
  const forest = new DisjointSetForest(a.length);
  const firstInB = firstsOf(b);
  // The last item seen in each subset of b. Going through a by subsets, it matches exactly if it is in the current one.
  const lastSeen = new Int32Array(a.length).fill(-1);
  for (const subset of DisjointSetForest.fromLabels(a).sets()) {
    for (const item of subset) {
      const other = lastSeen[firstInB[item]];
      if (other >= 0 && a[other] === a[item]) forest.union(other, item);
      lastSeen[firstInB[item]] = item;
    }
  }
  return { labels: forest.labels(), nSubsets: forest.setCount };
}

/** Items are together if a chain of subsets from either links them. */
export function joinOf(a: Int32Array, b: Int32Array): Labelling {
  const forest = DisjointSetForest.fromLabels(a);
  forest.unionWith(DisjointSetForest.fromLabels(b));
  return { labels: forest.labels(), nSubsets: forest.setCount };
}

/** Whether items that are together in `fine` are together in `coarse`. */
export function isRefinement(fine: Int32Array, coarse: Int32Array): boolean {
  return firstsOf(fine).every((first, item) => coarse[first] === coarse[item]);
}

function checkPartition(operation: string, other: PartitionLike): void {
  if (!hasMethod(other, "labelOf")) throw badType(operation, "other", "a Partition", other);
}

function labelsOf(partition: PartitionLike): Int32Array {
  return new Int32Array(partition.nItems).map((_, item) => partition.labelOf(item) ?? NONE);
}
