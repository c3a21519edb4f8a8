// The checks that queries, edits and comparisons share.

import { checkIndex, NONE } from "@disjoint/internal";
import type { Allocation } from "./allocation.js";

/** The label of `item`, or `NONE`. Throws a `RangeError` if there is no such item. */
export function checkedLabelOf(operation: string, item: number, state: Allocation): number {
  return state.labelOf(checkIndex(operation, "an item", item, state.nItems));
}

/** Returns `label`. Throws a `RangeError` if there is no such subset. */
export function checkSubset(operation: string, label: number, state: Allocation): number {
  return checkIndex(operation, "a subset", label, state.nSubsets);
}

/** The error for an item that has to be in a subset. */
export function unallocated(operation: string, item: number): Error {
  return new Error(`${operation}: item ${item} must be in a subset, but is unallocated`);
}

/** Returns `labels`. Throws an `Error` if an item is unallocated. */
export function checkExhaustive(operation: string, labels: Int32Array): Int32Array {
  if (labels.includes(NONE)) throw unallocated(operation, labels.indexOf(NONE));
  return labels;
}
