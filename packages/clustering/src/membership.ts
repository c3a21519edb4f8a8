import { LargeMap } from "@disjoint/core";
import { checkRoom, IntList, KeyIndex, LinkedGroups, NONE } from "@disjoint/internal";
import { SlotOrder } from "./slot-order.js";

/**
 * The state of a `Clustering`: items by key in slots, slots in groups, and a category for each group. A cluster is a few
 * array cells and one map entry, so singletons are cheap. Callers make sure that what they name exists, or is absent.
 */
export class Membership<M, C> {
  readonly keyOf: (item: M) => unknown;
  /** By key. */
  readonly slotOf = new KeyIndex(new LargeMap());
  /** By category. */
  readonly groupOf = new KeyIndex(new LargeMap());
  readonly order = new SlotOrder();
  readonly groups = new LinkedGroups();
  /** By slot. */
  readonly items: M[] = [];
  /** By group. */
  readonly categories: C[] = [];
  readonly #freeSlots = new IntList();

  constructor(keyOf: ((item: M) => unknown) | undefined) {
    // Wrapped, so that the user's function never gets this object as `this`.
    this.keyOf = keyOf ? (item) => keyOf(item) : identity;
  }

  /** The group of the item with this key, or `NONE`. */
  groupOfKey(key: unknown): number {
    const slot = this.slotOf.get(key);
    return slot === NONE ? NONE : this.groups.groupOf(slot);
  }

  /** Throws unless `count` more items fit. */
  checkRoom(operation: string, count: number): void {
    checkRoom(operation, "items", this.slotOf.size + count);
  }

  /** An empty group, which must get an item at once. */
  newGroup(category: C): number {
    const group = this.groups.newGroup();
    this.categories[group] = category;
    this.groupOf.add(category, group);
    return group;
  }

  add(key: unknown, item: M, group: number): void {
    this.groups.attach(this.addLoose(key, item), group);
  }

  /** Adds an item in no group, and returns its slot. It must get a group before a user sees it. */
  addLoose(key: unknown, item: M): number {
    const slot = this.#freeSlots.length > 0 ? this.#freeSlots.pop() : this.items.length;
    if (slot === this.items.length) this.groups.addItems(1);
    this.items[slot] = item;
    this.slotOf.add(key, slot);
    this.order.append(slot);
    return slot;
  }

  remove(key: unknown): void {
    const slot = this.#detach(key);
    this.slotOf.delete(key);
    this.order.remove(slot);
    this.items[slot] = undefined as M;
    this.#freeSlots.push(slot);
  }

  /** Moves an item to a group other than its own. */
  move(key: unknown, group: number): void {
    this.groups.attach(this.#detach(key), group);
  }

  /** Makes one cluster of two, under `first`'s category. Only the smaller one's items move. */
  merge(first: number, second: number): void {
    const { groups } = this;
    const firstIsSmall = groups.sizeOf(first) < groups.sizeOf(second);
    this.groupOf.delete(this.categories[second]);
    if (firstIsSmall) {
      this.categories[second] = this.categories[first];
      this.groupOf.replace(this.categories[first], second);
    }
    const small = firstIsSmall ? first : second;
    groups.moveAll(small, firstIsSmall ? second : first);
    this.#drop(small);
  }

  /** The groups in order of their first items, and for each item in order, the position of its group. */
  layout(): { slots: Int32Array; labels: Int32Array; groups: number[] } {
    const slots = this.order.toArray();
    const labelOf = new Int32Array(this.categories.length).fill(NONE);
    const groups: number[] = [];
    const labels = slots.map((slot) => {
      const group = this.groups.groupOf(slot);
      if (labelOf[group] === NONE) labelOf[group] = groups.push(group) - 1;
      return labelOf[group];
    });
    return { slots, labels, groups };
  }

  /** Takes an item out of its group, which goes if that leaves it empty. Returns the item's slot. */
  #detach(key: unknown): number {
    const slot = this.slotOf.get(key);
    const group = this.groups.groupOf(slot);
    this.groups.detach(slot);
    if (this.groups.sizeOf(group) === 0) {
      this.groupOf.delete(this.categories[group]);
      this.#drop(group);
    }
    return slot;
  }

  #drop(group: number): void {
    this.categories[group] = undefined as C;
    this.groups.dropGroup(group);
  }
}

function identity(item: unknown): unknown {
  return item;
}
