// The lattice of partitions, over two arrays of labels of one length. `NONE` counts as a label like any other.

import { DisjointSetForest } from "@disjoint/core";

/** For each item, the first item with its label. */
function firstsOf(labels: Int32Array): Int32Array {
  const firstAt = new Int32Array(labels.reduce((highest, label) => Math.max(highest, label), 0) + 2);
  for (let item = labels.length - 1; item >= 0; item--) firstAt[labels[item] + 1] = item;
  return labels.map((label) => firstAt[label + 1]);
}

/** Items are together if they are in both. */
export function meetOf(a: Int32Array, b: Int32Array): DisjointSetForest {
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
  return forest;
}

/** Items are together if a chain of subsets from either links them. */
export function joinOf(a: Int32Array, b: Int32Array): DisjointSetForest {
  const forest = DisjointSetForest.fromLabels(a);
  forest.unionWith(DisjointSetForest.fromLabels(b));
  return forest;
}

/** Whether items that are together in `fine` are together in `coarse`. */
export function isRefinement(fine: Int32Array, coarse: Int32Array): boolean {
  return firstsOf(fine).every((first, item) => coarse[first] === coarse[item]);
}
