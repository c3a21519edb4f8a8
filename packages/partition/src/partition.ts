import type { DisjointSetForest } from "@disjoint/core";
import {
  badType,
  checkCount,
  checkIndex,
  checkLength,
  checkOptionalFunction,
  checkRoom,
  hasMethod,
  INSPECT,
  MAX_ITEMS,
  NONE,
  PRINTED_ITEMS,
} from "@disjoint/internal";
import { Allocation } from "./allocation.js";
import { iterate, iterateShards } from "./iterate.js";
import { type Labelling, numberLabels, parseLabels, readPermutation, readSubsets } from "./labelling.js";
import { isRefinement, joinOf, meetOf } from "./lattice.js";
import type { Limits } from "./limits.js";
import type { Subset } from "./subset.js";

/**
 * The items `0..nItems-1` in subsets labelled `0..nSubsets-1`, up to 10^8 of each. An item is in one subset at most,
 * and a subset may be empty.
 *
 * A method is O(1) unless it says otherwise. It throws a `RangeError` for an item or subset that does not exist, and an
 * `Error` if an item is not where the method needs it. Whatever throws changes nothing.
 */
export class Partition {
  readonly #state: Allocation;
  #inCallback = false;

  /** `nItems` unallocated items and no subsets. O(nItems). */
  constructor(nItems: number) {
    this.#state = new Allocation(checkCount("Partition", "nItems", nItems, MAX_ITEMS));
  }

  /** All items in one subset; for no items, no subset. O(nItems). */
  static oneSubset(nItems: number): Partition {
    const labels = new Int32Array(checkCount("oneSubset", "nItems", nItems, MAX_ITEMS));
    return Partition.#labelled({ labels, nSubsets: Math.min(nItems, 1) });
  }

  /** Each item in a subset of its own. O(nItems). */
  static singletonSubsets(nItems: number): Partition {
    const partition = new Partition(checkCount("singletonSubsets", "nItems", nItems, MAX_ITEMS));
    for (let item = 0; item < nItems; item++) partition.add(item);
    return partition;
  }

  /**
   * The canonical partition in which items are together if their labels are the same `Map` key. `undefined` leaves an
   * item unallocated, and a string counts as its characters. O(items); throws a `TypeError` unless iterable.
   */
  static from(labels: Iterable<unknown>): Partition {
    return Partition.#labelled(numberLabels(labels));
  }

  /**
   * These subsets, in this order, empty ones too. `nItems` defaults to one more than the largest item. O(items).
   * Throws a `RangeError` for an item that is given twice.
   */
  static fromSubsets(subsets: Iterable<Iterable<number>>, nItems?: number): Partition {
    const given = readSubsets(subsets, nItems);
    const partition = new Partition(given.nItems);
    const state = partition.#state;
    for (const items of given.lists) {
      const group = state.newSubset();
      for (const item of items) {
        if (state.labelOf(item) !== NONE)
          throw new RangeError(`fromSubsets: each item may be given once; got ${item} twice`);
        state.groups.attach(item, group);
      }
    }
    return partition;
  }

  /** The canonical partition with a forest's sets. O(items); throws a `TypeError` if `forest` is none. */
  static fromForest(forest: DisjointSetForest): Partition {
    if (!hasMethod(forest, "unionWith")) throw badType("fromForest", "forest", "a DisjointSetForest", forest);
    checkRoom("fromForest", "items", forest.size);
    return Partition.#labelled({ labels: forest.labels(), nSubsets: forest.setCount });
  }

  /**
   * Reads labels such as `"0 _ 2"`, the form of `toString`, and keeps their numbers: that one has three subsets.
   * O(items + subsets); throws a `RangeError` for a word that is no label.
   */
  static parse(text: string): Partition {
    return Partition.#labelled(parseLabels(text));
  }

  /**
   * The canonical labels of each partition of `nItems` items that meets `limits`, in lexicographic order and each in a
   * new array. Limits prune the search, so rare partitions come at once. About O(nItems) a partition.
   * Throws a `RangeError` for a bad limit or more than 10,000 items.
   */
  static iter(nItems: number, limits?: Limits): IterableIterator<number[]> {
    return iterate(nItems, limits);
  }

  /**
   * `iter` cut into consecutive runs, each of which starts without walking the earlier ones. Their lengths differ by one
   * at most, or by up to 1/32 more under limits on size. To hand a run to another thread, use a cursor's `shard`.
   * Throws a `RangeError` unless `nShards` is from 1 to 10^6, or for more than 2,000 items (100 with limited sizes).
   */
  static iterSharded(nShards: number, nItems: number, limits?: Limits): IterableIterator<number[]>[] {
    return iterateShards(nShards, nItems, limits);
  }

  /** The number of items, allocated or not. */
  get nItems(): number {
    return this.#state.nItems;
  }

  /** The number of subsets, empty or not. */
  get nSubsets(): number {
    return this.#state.nSubsets;
  }

  /** Each item's label, or `undefined` where it is unallocated, in a new array. O(items). */
  labels(): (number | undefined)[] {
    return Array.from(this.#state.labels(), (label) => (label === NONE ? undefined : label));
  }

  /** Each item's label, in a new array. O(items); throws an `Error` if one is unallocated. */
  labelsViaCopying(): number[] {
    return Array.from(checkExhaustive("labelsViaCopying", this.#state.labels()));
  }

  /**
   * Writes each item's label into `target`. O(items).
   * Throws an `Error` if an item is unallocated, and a `RangeError` unless `target` has `nItems` entries.
   */
  labelsIntoSlice(target: { readonly length: number; [item: number]: number }): void;
  /** The same, writing what `map` makes of each label. If `map` throws, `target` is untouched. */
  labelsIntoSlice<T>(target: { readonly length: number; [item: number]: T }, map: (label: number) => T): void;
  labelsIntoSlice(
    target: { readonly length: number; [item: number]: unknown },
    map?: (label: number) => unknown,
  ): void {
    checkOptionalFunction("labelsIntoSlice", "map", map);
    if (checkLength("labelsIntoSlice", "target", target, Number.MAX_SAFE_INTEGER) !== this.nItems) {
      throw new RangeError(`labelsIntoSlice: target must have length ${this.nItems}; got ${target.length}`);
    }
    const labels = checkExhaustive("labelsIntoSlice", this.#state.labels());
    const values = map ? Array.from(labels, (label) => map(label)) : labels;
    for (let item = 0; item < values.length; item++) target[item] = values[item];
  }

  /** The label of `item`'s subset, or `undefined` if it is unallocated. */
  labelOf(item: number): number | undefined {
    const label = this.#label("labelOf", item);
    return label === NONE ? undefined : label;
  }

  /** A live view of `item`'s subset, or `undefined` if it is unallocated. */
  subsetOf(item: number): Subset | undefined {
    const label = this.#label("subsetOf", item);
    return label === NONE ? undefined : this.#state.viewAt(label);
  }

  /** Whether `a` and `b` are allocated to one subset. */
  paired(a: number, b: number): boolean {
    const label = this.#label("paired", a);
    return label === this.#label("paired", b) && label !== NONE;
  }

  /** A live view of each subset, by label, in a new array. O(subsets). */
  subsets(): readonly Subset[] {
    const views: Subset[] = [];
    while (views.length < this.nSubsets) views.push(this.#state.viewAt(views.length));
    return views;
  }

  /** Puts an unallocated item in a new subset, which gets the next label. */
  add(item: number): this {
    this.#checkUnallocated("add", item);
    this.#state.groups.attach(item, this.#newGroup("add"));
    return this;
  }

  /** Puts an unallocated item in `subset`. */
  addWithIndex(item: number, subset: number): this {
    const group = this.#group("addWithIndex", subset);
    this.#checkUnallocated("addWithIndex", item);
    this.#state.groups.attach(item, group);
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
    this.#state.groups.detach(item);
    return this;
  }

  /** `remove`, for an item that must be in `subset`. */
  removeWithIndex(item: number, subset: number): this {
    this.#checkIn("removeWithIndex", item, subset);
    this.#state.groups.detach(item);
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
    this.#state.groups.detach(item);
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
    groups.detach(item);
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

  /** Whether every item is allocated. O(items). */
  subsetsAreExhaustive(): boolean {
    return !this.#state.labels().includes(NONE);
  }

  /** Whether no subset is empty. O(subsets). */
  subsetsAreNonempty(): boolean {
    for (let label = 0; label < this.nSubsets; label++) if (this.#state.sizeAt(label) === 0) return false;
    return true;
  }

  /**
   * The canonical partition in which items are together if they are in both. O(items).
   * Throws a `RangeError` if the numbers of items differ, and an `Error` if an item is unallocated.
   */
  meet(other: Partition): Partition {
    return Partition.fromForest(meetOf(...this.#bothLabels("meet", other)));
  }

  /** The finest canonical partition that keeps together whatever either does. Costs and throws as `meet`. */
  join(other: Partition): Partition {
    return Partition.fromForest(joinOf(...this.#bothLabels("join", other)));
  }

  /** Whether each subset lies within one of `other`'s. Costs and throws as `meet`. */
  refines(other: Partition): boolean {
    return isRefinement(...this.#bothLabels("refines", other));
  }

  /** Whether both have the same items allocated and grouped alike, and as many subsets, whatever the labels. O(items). */
  equals(other: Partition): boolean {
    checkPartition("equals", other);
    if (other.nItems !== this.nItems || other.nSubsets !== this.nSubsets) return false;
    const [own, others] = [this.#state.labels(), labelsOf(other)];
    const allocatedAlike = own.every((label, item) => (label === NONE) === (others[item] === NONE));
    return allocatedAlike && isRefinement(own, others) && isRefinement(others, own);
  }

  /** An independent copy. O(items + subsets). */
  clone(): Partition {
    const copy = new Partition(this.nItems);
    copy.#state.copyFrom(this.#state);
    return copy;
  }

  /** The labels with spaces between, and `_` for an unallocated item. O(items). */
  toString(): string {
    return Array.from(this.#state.labels(), (label) => (label === NONE ? "_" : label)).join(" ");
  }

  /** @internal */
  [INSPECT](): string {
    const heading = `Partition(${this.nItems} items, ${this.nSubsets} subsets)`;
    return this.nItems > PRINTED_ITEMS ? heading : `${heading} ${this}`;
  }

  static #labelled({ labels, nSubsets }: Labelling): Partition {
    const partition = new Partition(labels.length);
    const state = partition.#state;
    while (state.nSubsets < nSubsets) state.newSubset();
    labels.forEach((label, item) => {
      if (label !== NONE) state.groups.attach(item, state.groupAt(label));
    });
    return partition;
  }

  #label(operation: string, item: number): number {
    return this.#state.labelOf(checkIndex(operation, "an item", item, this.#state.nItems));
  }

  #group(operation: string, subset: number): number {
    return this.#state.groupAt(checkIndex(operation, "a subset", subset, this.#state.nSubsets));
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
    const label = this.#label(operation, item);
    if (label !== NONE) throw new Error(`${operation}: item ${item} must be unallocated, but is in subset ${label}`);
  }

  #checkAllocated(operation: string, item: number): number {
    this.#checkIdle(operation);
    const label = this.#label(operation, item);
    if (label === NONE) throw unallocated(operation, item);
    return label;
  }

  #checkIn(operation: string, item: number, subset: number): void {
    checkIndex(operation, "a subset", subset, this.#state.nSubsets);
    const label = this.#checkAllocated(operation, item);
    if (label !== subset) throw new Error(`${operation}: item ${item} is in subset ${label}, not ${subset}`);
  }

  #bothLabels(operation: string, other: Partition): [Int32Array, Int32Array] {
    checkPartition(operation, other);
    if (other.nItems !== this.nItems) {
      throw new RangeError(`${operation}: the other partition must have ${this.nItems} items; got ${other.nItems}`);
    }
    return [checkExhaustive(operation, this.#state.labels()), checkExhaustive(operation, labelsOf(other))];
  }
}

function unallocated(operation: string, item: number): Error {
  return new Error(`${operation}: item ${item} must be in a subset, but is unallocated`);
}

function checkExhaustive(operation: string, labels: Int32Array): Int32Array {
  if (labels.includes(NONE)) throw unallocated(operation, labels.indexOf(NONE));
  return labels;
}

function checkPartition(operation: string, other: Partition): void {
  if (!hasMethod(other, "labelOf")) throw badType(operation, "other", "a Partition", other);
}

/** Through public methods alone, so that a partition from the other module format works too. */
function labelsOf(partition: Partition): Int32Array {
  return new Int32Array(partition.nItems).map((_, item) => partition.labelOf(item) ?? NONE);
}
