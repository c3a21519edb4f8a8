import { checkOptionalFunction, checkRoom, isIndex, NONE } from "@disjoint/internal";
import type { Allocation } from "./allocation.js";
import { checkedLabelOf, checkSubset, unallocated } from "./checks.js";
import { readPermutation } from "./labelling.js";
import { PartitionQueries } from "./queries.js";
import type { Subset } from "./subset.js";

/** The methods of a `Partition` that change it. */
export abstract class PartitionEdits extends PartitionQueries {
  readonly #state: Allocation;
  #inCallback = false;

  /** @internal */
  constructor(state: Allocation) {
    super(state);
    this.#state = state;
  }

  /** Puts an unallocated item in a new subset, which gets the next label. */
  add(item: number): this {
    this.#checkUnallocated("add", item);
    this.#state.allocate(item, this.#newGroup("add"));
    return this;
  }

  /** Puts an unallocated item in `subset`. */
  addWithIndex(item: number, subset: number): this {
    const group = this.#group("addWithIndex", subset);
    this.#checkUnallocated("addWithIndex", item);
    this.#state.allocate(item, group);
    return this;
  }

  /** Appends an empty subset. */
  newSubset(): void {
    this.#checkIdle("newSubset");
    this.#newGroup("newSubset");
  }

  /** Makes an allocated item unallocated. Its subset stays, even if empty. */
  remove(item: number): this {
    this.#checkAllocated("remove", item);
    this.#state.release(item);
    return this;
  }

  /** `remove`, for an item that must be in `subset`. */
  removeWithIndex(item: number, subset: number): this {
    this.#checkIn("removeWithIndex", item, subset);
    this.#state.release(item);
    return this;
  }

  /**
   * `remove`, and if that empties the subset, drops it and gives the last subset its label. `onRelabel` then gets both
   * labels, so that arrays kept by label can follow. It is called just before the change, and may not make one itself.
   */
  removeCleanAndRelabel(item: number, onRelabel?: (emptied: number, moved: number) => void): this {
    checkOptionalFunction("removeCleanAndRelabel", "onRelabel", onRelabel);
    const label = this.#checkAllocated("removeCleanAndRelabel", item);
    const empties = this.#state.sizeAt(label) === 1;
    this.#inCallback = true;
    try {
      if (empties) onRelabel?.(label, this.nSubsets - 1);
    } finally {
      this.#inCallback = false;
    }
    this.#state.release(item);
    if (empties) this.#state.dropSubset(label);
    return this;
  }

  /** Moves an allocated item to a new subset. Its old one stays, even if empty. */
  transfer(item: number): this {
    this.#checkAllocated("transfer", item);
    this.#state.groups.move(item, this.#newGroup("transfer"));
    return this;
  }

  /** Moves an item that must be in subset `from` to subset `to`. */
  transferWithIndex(item: number, from: number, to: number): this {
    const group = this.#group("transferWithIndex", to);
    this.#checkIn("transferWithIndex", item, from);
    this.#state.groups.move(item, group);
    return this;
  }

  /** Makes the last of `subset`'s `items()` unallocated and returns it, or `undefined` if there is none. */
  popItem(subset: number): number | undefined {
    this.#checkIdle("popItem");
    const { groups } = this.#state;
    const group = this.#group("popItem", subset);
    if (groups.sizeOf(group) === 0) return undefined;
    const item = groups.lastOf(group);
    this.#state.release(item);
    return item;
  }

  /** Drops the last subset and returns it, if it is empty. Otherwise returns `undefined`. */
  popSubset(): Subset | undefined {
    this.#checkIdle("popSubset");
    const last = this.nSubsets - 1;
    if (last < 0 || this.#state.sizeAt(last) > 0) return undefined;
    const view = this.#state.viewAt(last);
    this.#state.dropSubset(last);
    return view;
  }

  /** Sorts the items of `subset`. Nothing requires it. O(size log size). */
  cleanSubset(subset: number): void {
    this.#checkIdle("cleanSubset");
    const { groups } = this.#state;
    const group = this.#group("cleanSubset", subset);
    for (const item of Int32Array.from(groups.membersOf(group)).sort()) groups.move(item, group);
  }

  /** Drops the empty subsets, and labels the others in order of their first items. O(items + subsets). */
  canonicalize(): this {
    return this.canonicalizeByPermutation();
  }

  /** `canonicalize`, meeting the items in `order`. Throws a `RangeError` unless that has each item exactly once. */
  canonicalizeByPermutation(order?: ArrayLike<number>): this {
    this.#checkIdle("canonicalize");
    const state = this.#state;
    const items = order === undefined ? undefined : readPermutation(order, state.nItems);
    let settled = 0;
    for (let position = 0; position < state.nItems; position++) {
      const label = state.labelOf(items ? items[position] : position);
      if (label >= settled) state.swapLabels(label, settled++);
    }
    while (state.nSubsets > settled) state.dropSubset(state.nSubsets - 1);
    return this;
  }

  #group(operation: string, subset: number): number {
    return this.#state.groupAt(checkSubset(operation, subset, this.#state));
  }

  #newGroup(operation: string): number {
    checkRoom(operation, "subsets", this.nSubsets + 1);
    return this.#state.newSubset();
  }

  #checkIdle(operation: string): void {
    if (this.#inCallback) throw new Error(`${operation}: the partition cannot be changed from inside onRelabel`);
  }

  #checkUnallocated(operation: string, item: number): void {
    this.#checkIdle(operation);
    const label = checkedLabelOf(operation, item, this.#state);
    if (label !== NONE) throw new Error(`${operation}: item ${item} must be unallocated, but is in subset ${label}`);
  }

  #checkAllocated(operation: string, item: number): number {
    this.#checkIdle(operation);
    const label = checkedLabelOf(operation, item, this.#state);
    if (label === NONE) throw unallocated(operation, item);
    return label;
  }

  /** One test for the usual case, small enough to be inlined. Only a failure works out what is wrong. */
  #checkIn(operation: string, item: number, subset: number): void {
    const state = this.#state;
    const isIn = isIndex(item, state.nItems) && state.labelOf(item) === subset && subset !== NONE;
    if (!isIn || this.#inCallback) this.#refuseAsNotIn(operation, item, subset);
  }

  #refuseAsNotIn(operation: string, item: number, subset: number): never {
    checkSubset(operation, subset, this.#state);
    const label = this.#checkAllocated(operation, item);
    throw new Error(`${operation}: item ${item} is in subset ${label}, not ${subset}`);
  }
}
