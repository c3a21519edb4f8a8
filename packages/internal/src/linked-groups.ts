import { IntList, NONE } from "./int-list.js";

// The cells of an item, and of a group.
const GROUP = 0;
const NEXT = 1;
const PREVIOUS = 2;
const ITEM_CELLS = 3;
const FIRST = 0;
const SIZE = 1;
const GROUP_CELLS = 2;

/**
 * Numbered items in numbered groups, with O(1) moves and no object for either. Each group is a doubly linked ring, in
 * the order of joining. Nothing here checks its arguments.
 */
export class LinkedGroups {
  #items = new IntList();
  #groups = new IntList();
  /** Dropped groups, whose numbers are used again. */
  #free = new IntList();

  /** Appends `count` items that are in no group. */
  addItems(count: number): void {
    const items = this.#items;
    items.reserve(ITEM_CELLS * count);
    for (let i = 0; i < count; i++, items.length += ITEM_CELLS) items.cells[items.length + GROUP] = NONE;
  }

  /** A new, empty group. Its number is a dropped group's, or else the next unused one. */
  newGroup(): number {
    if (this.#free.length > 0) return this.#free.pop();
    const start = this.#groups.push(NONE);
    this.#groups.push(0);
    return start / GROUP_CELLS;
  }

  /** Gives up an empty group. */
  dropGroup(group: number): void {
    this.#free.push(group);
  }

  /** The group of `item`, or `NONE`. */
  groupOf(item: number): number {
    return this.#items.cells[ITEM_CELLS * item + GROUP];
  }

  /** How many items `group` has. */
  sizeOf(group: number): number {
    return this.#groups.cells[GROUP_CELLS * group + SIZE];
  }

  /** The item that joined a non-empty group last. */
  lastOf(group: number): number {
    return this.#items.cells[ITEM_CELLS * this.#groups.cells[GROUP_CELLS * group + FIRST] + PREVIOUS];
  }

  /** The items of `group`, as a new array. */
  membersOf(group: number): number[] {
    const members: number[] = [];
    let item = this.#groups.cells[GROUP_CELLS * group + FIRST];
    for (let left = this.sizeOf(group); left > 0; left--, item = this.#items.cells[ITEM_CELLS * item + NEXT])
      members.push(item);
    return members;
  }

  /** Puts an item that is in no group at the end of `group`. */
  attach(item: number, group: number): void {
    const items = this.#items.cells;
    const groups = this.#groups.cells;
    if (groups[GROUP_CELLS * group + SIZE]++ === 0) {
      groups[GROUP_CELLS * group + FIRST] = items[ITEM_CELLS * item + PREVIOUS] = item;
    }
    const first = groups[GROUP_CELLS * group + FIRST];
    const last = items[ITEM_CELLS * first + PREVIOUS];
    items[ITEM_CELLS * item + GROUP] = group;
    link(items, last, item);
    link(items, item, first);
  }

  /** Takes an item out of its group. */
  detach(item: number): void {
    const items = this.#items.cells;
    const groups = this.#groups.cells;
    const group = items[ITEM_CELLS * item + GROUP];
    const next = items[ITEM_CELLS * item + NEXT];
    link(items, items[ITEM_CELLS * item + PREVIOUS], next);
    if (groups[GROUP_CELLS * group + FIRST] === item) groups[GROUP_CELLS * group + FIRST] = next;
    groups[GROUP_CELLS * group + SIZE]--;
    items[ITEM_CELLS * item + GROUP] = NONE;
  }

  /** Moves an item from its group to the end of `group`. */
  move(item: number, group: number): void {
    this.detach(item);
    this.attach(item, group);
  }

  /** Moves every item of one group, in order, to the end of another. */
  moveAll(from: number, to: number): void {
    for (let left = this.sizeOf(from); left > 0; left--) this.move(this.#groups.cells[GROUP_CELLS * from + FIRST], to);
  }

  /** Becomes a copy of `source`. O(items + groups). */
  copyFrom(source: LinkedGroups): void {
    this.#items = source.#items.clone();
    this.#groups = source.#groups.clone();
    this.#free = source.#free.clone();
  }
}

function link(items: Int32Array, from: number, to: number): void {
  items[ITEM_CELLS * from + NEXT] = to;
  items[ITEM_CELLS * to + PREVIOUS] = from;
}
