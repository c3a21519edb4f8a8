import { damaged, envelope, isIndex, MAX_ITEMS, openEnvelope, savedInteger, savedList } from "@disjoint/internal";
import type { Allocation } from "./allocation.js";
import type { ItemLists } from "./labelling.js";

/** A `Partition` as plain data. */
export interface SavedPartition {
  /** What the data is. */
  format: "disjoint/partition";
  /** Which layout it has. */
  version: 1;
  /** The number of items. Those in no subset are unallocated. */
  nItems: number;
  /** By label, the `items()` of each subset. */
  subsets: number[][];
}

/** See `Partition.toJSON`. */
export function save(state: Allocation): SavedPartition {
  const subsets = Array.from({ length: state.nSubsets }, (_, label) => state.groups.membersOf(state.groupAt(label)));
  return { ...envelope("partition"), nItems: state.nItems, subsets };
}

/** Checks saved data for all but an item that comes twice. */
export function readSaved(data: unknown): ItemLists {
  const fields = openEnvelope("partition", data);
  const nItems = savedInteger(fields, "nItems", 0, MAX_ITEMS);
  const lists = savedList(fields, "subsets");
  if (lists.length > MAX_ITEMS) throw damaged("the length of subsets", `at most ${MAX_ITEMS}`, lists.length);
  for (const [label, items] of lists.entries()) {
    if (!Array.isArray(items)) throw damaged(`subsets[${label}]`, "an array", items);
    const bad = items.findIndex((item) => !isIndex(item, nItems));
    if (bad >= 0) throw damaged(`subsets[${label}][${bad}]`, `an integer from 0 to below ${nItems}`, items[bad]);
  }
  return { lists: lists as number[][], nItems };
}

/** The error for an item that saved data lists twice. */
export function repeatedItem(item: number): TypeError {
  return damaged("each item in subsets", "listed once", item);
}
