// The forms in which users give a partition, each checked and turned into plain labels.

import { LargeMap } from "@disjoint/core";
import {
  badType,
  checkCount,
  checkIndex,
  checkIterable,
  checkLength,
  checkRoom,
  describe,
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

/** Numbers arbitrary labels by first appearance. */
export function numberLabels(labels: Iterable<unknown>): Labelling {
  checkIterable("from", "labels", labels);
  const numbers = new KeyIndex(new LargeMap());
  const result = new IntList();
  for (const label of labels) {
    checkRoom("from", "items", result.length + 1);
    let number = numbers.get(label);
    if (number === NONE && label !== undefined) {
      number = numbers.size;
      numbers.add(label, number);
    }
    result.push(number);
  }
  return { labels: result.view(), nSubsets: numbers.size };
}

/** Reads what `toString` writes. */
export function parseLabels(text: string): Labelling {
  if (typeof text !== "string") throw badType("parse", "the text", "a string", text);
  const labels = new IntList();
  let nSubsets = 0;
  for (const [word] of text.matchAll(/\S+/g)) {
    if (!/^(_|\d+)$/.test(word) || Number(word) >= MAX_ITEMS) {
      const allowed = `"_" or an integer from 0 to ${MAX_ITEMS - 1}`;
      throw new RangeError(`parse: the label of item ${labels.length} must be ${allowed}; got ${describe(word)}`);
    }
    checkRoom("parse", "items", labels.length + 1);
    const label = word === "_" ? NONE : Number(word);
    labels.push(label);
    nSubsets = Math.max(nSubsets, label + 1);
  }
  return { labels: labels.view(), nSubsets };
}

/** Copies lists of items, and works out the number of items where it is not given. */
export function readSubsets(
  subsets: Iterable<Iterable<number>>,
  nItems: number | undefined,
): { lists: number[][]; nItems: number } {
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
