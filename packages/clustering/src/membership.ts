import { LargeMap } from "@disjoint/core";
import { checkRoom, IntList, LinkedGroups, NONE } from "@disjoint/internal";

/**
 * The state of a `Clustering`: items by key in slots, slots in groups, and a category for each group. A cluster is a few
 * array cells and one map entry, so singletons are cheap. Callers make sure that what they name exists, or is absent.
 */
export class Membership<M, C> {
  /** In insertion order. */
  readonly slotOf = new LargeMap<unknown, number>();
  readonly groupOf = new LargeMap<C, number>();
  readonly groups = new LinkedGroups();
  /** By slot. */
  readonly items: M[] = [];
  /** By group. */
  readonly categories: C[] = [];
  readonly #freeSlots = new IntList();

  /** The group of the item with this key, or `NONE`. */
  groupOfKey(key: unknown): number {
    const slot = this.slotOf.get(key);
    return slot === undefined ? NONE : this.groups.groupOf(slot);
  }

  /** Throws unless `count` more items fit. */
  checkRoom(operation: string, count: number): void {
    checkRoom(operation, "items", this.items.length - this.#freeSlots.length + count);
  }

  /** An empty group, which must get an item at once. */
  newGroup(category: C): number {
    const group = this.groups.newGroup();
    this.#name(group, category);
    return group;
  }

  add(key: unknown, item: M, group: number): void {
    const slot = this.#freeSlots.length > 0 ? this.#freeSlots.pop() : this.items.length;
    if (slot === this.items.length) this.groups.addItems(1);
    this.items[slot] = item;
    this.slotOf.set(key, slot);
    this.groups.attach(slot, group);
  }

  remove(key: unknown): void {
    const slot = this.#detach(key);
    this.slotOf.delete(key);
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
    const category = this.categories[first];
    const [small, large] = groups.sizeOf(first) < groups.sizeOf(second) ? [first, second] : [second, first];
    for (const slot of groups.membersOf(small)) groups.move(slot, large);
    this.groupOf.delete(this.categories[second]);
    this.#name(large, category);
    this.#drop(small);
  }

  /** The groups in order of their first items, and for each item in order, the position of its group. */
  layout(): { slots: Int32Array; labels: Int32Array; groups: number[] } {
    const slots = Int32Array.from(this.slotOf.values());
    const labelOf = new Int32Array(this.categories.length).fill(NONE);
    const groups: number[] = [];
    const labels = slots.map((slot) => {
      const group = this.groups.groupOf(slot);
      if (labelOf[group] === NONE) labelOf[group] = groups.push(group) - 1;
      return labelOf[group];
    });
    return { slots, labels, groups };
  }

  #name(group: number, category: C): void {
    this.categories[group] = category;
    this.groupOf.set(category, group);
  }

  /** Takes an item out of its group, which goes if that leaves it empty. Returns the item's slot. */
  #detach(key: unknown): number {
    const slot = this.slotOf.get(key) as number;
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
