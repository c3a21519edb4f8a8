// The forms in which users give a partition, each checked and turned into plain labels or lists.

import { type DisjointSetForest, LargeMap } from "@disjoint/core";
import {
  badType,
  checkCount,
  checkIndex,
  checkIterable,
  checkLength,
  checkRoom,
  hasMethod,
  IntList,
  KeyIndex,
  MAX_ITEMS,
  NONE,
} from "@disjoint/internal";

/** A label for each item, `NONE` where it is unallocated. Every label is below `nSubsets`. */
export interface Labelling {
  readonly labels: Int32Array;
  readonly nSubsets: number;
}

/** The items of each subset, by label. Every item is below `nItems`, but one may come twice. */
export interface ItemLists {
  readonly lists: readonly (readonly number[])[];
  readonly nItems: number;
}

/** Numbers arbitrary labels by first appearance. */
export function numberLabels(operation: string, labels: Iterable<unknown>): Labelling {
  checkIterable(operation, "labels", labels);
  const numbers = new KeyIndex(new LargeMap());
  const result = new IntList();
  for (const label of labels) {
    checkRoom(operation, "items", result.length + 1);
    let number = numbers.get(label);
    if (number === NONE && label !== undefined) {
      number = numbers.size;
      numbers.add(label, number);
    }
    result.push(number);
  }
  return { labels: result.view(), nSubsets: numbers.size };
}

/** A forest's sets, through public members alone, so that one from another copy of core works too. */
export function readForest(forest: Pick<DisjointSetForest, "size" | "labels">): Labelling {
  if (!hasMethod(forest, "labels") || typeof forest.size !== "number") {
    throw badType("fromForest", "forest", "a DisjointSetForest", forest);
  }
  checkRoom("fromForest", "items", forest.size);
  return numberLabels("fromForest", forest.labels());
}

/** Copies lists of items, and works out the number of items where it is not given. */
export function readSubsets(subsets: Iterable<Iterable<number>>, nItems: number | undefined): ItemLists {
  checkIterable("fromSubsets", "subsets", subsets);
  const bound = nItems === undefined ? MAX_ITEMS : checkCount("fromSubsets", "nItems", nItems, MAX_ITEMS);
  let needed = 0;
  const lists = Array.from(subsets, (subset) => {
    checkIterable("fromSubsets", "a subset", subset);
    return Array.from(subset, (given) => {
      const item = checkIndex("fromSubsets", "an item", given, bound);
      needed = Math.max(needed, item + 1);
      return item;
    });
  });
  return { lists, nItems: nItems ?? needed };
}

/** Copies `order`. Throws a `RangeError` unless it has each of `nItems` items once. */
export function readPermutation(order: ArrayLike<number>, nItems: number): Int32Array {
  const operation = "canonicalizeByPermutation";
  if (checkLength(operation, "order", order, MAX_ITEMS) !== nItems) {
    throw new RangeError(`${operation}: order must have all ${nItems} items; got ${order.length}`);
  }
  const seen = new Uint8Array(nItems);
  return Int32Array.from({ length: nItems }, (_, position) => {
    const item = checkIndex(operation, `order[${position}]`, order[position], nItems);
    if (seen[item]++ > 0) throw new RangeError(`${operation}: order must have each item once; got ${item} twice`);
    return item;
  });
}
