import type { DisjointSetForest } from "@disjoint/core";
import { checkCount, MAX_ITEMS, NONE } from "@disjoint/internal";
import { Allocation } from "./editing/allocation.js";
import { PartitionEdits } from "./editing/edits.js";
import { type ItemLists, type Labelling, numberLabels, readForest, readSubsets } from "./editing/labelling.js";
import { areEqual, bothLabels, isRefinement, joinOf, meetOf, type PartitionLike } from "./editing/lattice.js";
import { readSaved, repeatedItem, type SavedPartition, save } from "./editing/saved.js";
import { parseLabels } from "./editing/text.js";
import { iterate, iterateShards } from "./enumeration/iterate.js";
import type { Limits } from "./enumeration/limits.js";
import type { ListingOptions } from "./enumeration/shards.js";

/**
 * The items `0..nItems-1` in subsets labelled `0..nSubsets-1`, up to 10^8 of each. An item is in one subset at most,
 * and a subset may be empty.
 *
 * A method is O(1) unless it says otherwise. It throws a `RangeError` for an item or subset that does not exist, and an
 * `Error` if an item is not where the method needs it. Whatever throws changes nothing.
 */
export class Partition extends PartitionEdits {
  readonly #state: Allocation;

  /** `nItems` unallocated items and no subsets. O(nItems). */
  constructor(nItems: number) {
    const state = new Allocation(checkCount("Partition", "nItems", nItems, MAX_ITEMS));
    super(state);
    this.#state = state;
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
    return Partition.#labelled(numberLabels("from", labels));
  }

  /**
   * These subsets, in this order, empty ones too. `nItems` defaults to one more than the largest item. O(items).
   * Throws a `RangeError` for an item that is given twice.
   */
  static fromSubsets(subsets: Iterable<Iterable<number>>, nItems?: number): Partition {
    const twice = (item: number): Error =>
      new RangeError(`fromSubsets: each item may be given once; got ${item} twice`);
    return Partition.#listed(readSubsets(subsets, nItems), twice);
  }

  /** The canonical partition with a forest's sets. O(items); throws a `TypeError` if `forest` is none. */
  static fromForest(forest: Pick<DisjointSetForest, "size" | "labels">): Partition {
    return Partition.#labelled(readForest(forest));
  }

  /**
   * Reads labels such as `"0 _ 2"`, the form of `toString`, and keeps their numbers: that one has three subsets.
   * O(items + subsets); throws a `RangeError` for a word that is no label.
   */
  static parse(text: string): Partition {
    return Partition.#labelled(parseLabels(text));
  }

  /**
   * The partition that `toJSON` saved. O(items + subsets).
   * Throws a `TypeError` for another format or damaged data, and a `RangeError` for a later version.
   */
  static fromJSON(data: unknown): Partition {
    return Partition.#listed(readSaved(data), repeatedItem);
  }

  /**
   * The canonical labels of each partition of `nItems` items that meets the limits, or of one shard of them, in
   * lexicographic order and each in a new array. Limits prune the search, so rare partitions come at once. About
   * O(nItems) a partition. Takes the options of a `PartitionCursor`, and throws as that does.
   */
  static iter(nItems: number, options?: ListingOptions): IterableIterator<number[]> {
    return iterate(nItems, options);
  }

  /**
   * `iter` cut into consecutive runs, each of which starts without walking the earlier ones. Their lengths differ by one
   * at most, or by up to 1/32 more under limits on size. To hand a run to another thread, use `iter`'s `shard`.
   * Throws a `RangeError` unless `nShards` is from 1 to 10^6, or for more than 2,000 items (100 with limited sizes).
   */
  static iterSharded(nShards: number, nItems: number, limits?: Limits): IterableIterator<number[]>[] {
    return iterateShards(nShards, nItems, limits);
  }

  /**
   * The canonical partition in which items are together if they are in both. O(items).
   * Throws a `RangeError` if the numbers of items differ, and an `Error` if an item is unallocated.
   */
  meet(other: PartitionLike): Partition {
    return Partition.#labelled(meetOf(...bothLabels("meet", this.#state, other)));
  }

  /** The finest canonical partition that keeps together whatever either does. Costs and throws as `meet`. */
  join(other: PartitionLike): Partition {
    return Partition.#labelled(joinOf(...bothLabels("join", this.#state, other)));
  }

  /** Whether each subset lies within one of `other`'s. Costs and throws as `meet`. */
  refines(other: PartitionLike): boolean {
    return isRefinement(...bothLabels("refines", this.#state, other));
  }

  /** Whether both have the same items allocated and grouped alike, and as many subsets, whatever the labels. O(items). */
  equals(other: PartitionLike): boolean {
    return areEqual(this.#state, other);
  }

  /** An independent copy. O(items + subsets). */
  clone(): Partition {
    const copy = new Partition(this.nItems);
    copy.#state.copyFrom(this.#state);
    return copy;
  }

  /** Plain data for `fromJSON`. It keeps labels, empty subsets and the order within each subset. O(items + subsets). */
  toJSON(): SavedPartition {
    return save(this.#state);
  }

  static #labelled({ labels, nSubsets }: Labelling): Partition {
    const partition = new Partition(labels.length);
    const state = partition.#state;
    while (state.nSubsets < nSubsets) state.newSubset();
    labels.forEach((label, item) => {
      if (label !== NONE) state.allocate(item, state.groupAt(label));
    });
    return partition;
  }

  static #listed({ lists, nItems }: ItemLists, twice: (item: number) => Error): Partition {
    const partition = new Partition(nItems);
    const state = partition.#state;
    for (const items of lists) {
      const group = state.newSubset();
      for (const item of items) {
        if (state.labelOf(item) !== NONE) throw twice(item);
        state.allocate(item, group);
      }
    }
    return partition;
  }
}
