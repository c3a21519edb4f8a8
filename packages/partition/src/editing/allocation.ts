import { IntList, LinkedGroups, NONE } from "@disjoint/internal";
import { type Binding, type Subset, SubsetView } from "./subset.js";

/**
 * The state of a `Partition`. Items belong to groups, and labels are a separate numbering of the groups, so relabelling
 * a subset touches none of its items. Nothing here checks its arguments.
 */
export class Allocation {
  readonly nItems: number;
  /** Items move between groups directly, but come and go through `allocate` and `release`. */
  readonly groups = new LinkedGroups();
  nUnallocated: number;
  /** By label. */
  #groupAt = new IntList();
  /** By group. */
  #labelAt = new IntList();
  /** By group, made on demand. */
  readonly #views: ({ view: Subset; binding: Binding } | undefined)[] = [];

  constructor(nItems: number) {
    this.nItems = nItems;
    this.nUnallocated = nItems;
    this.groups.addItems(nItems);
  }

  get nSubsets(): number {
    return this.#groupAt.length;
  }

  groupAt(label: number): number {
    return this.#groupAt.cells[label];
  }

  /** The label of `item`, or `NONE`. */
  labelOf(item: number): number {
    const group = this.groups.groupOf(item);
    return group === NONE ? NONE : this.#labelAt.cells[group];
  }

  /** Each item's label, or `NONE`. */
  labels(): Int32Array {
    const labels = new Int32Array(this.nItems);
    for (let item = 0; item < labels.length; item++) labels[item] = this.labelOf(item);
    return labels;
  }

  sizeAt(label: number): number {
    return this.groups.sizeOf(this.groupAt(label));
  }

  viewAt(label: number): Subset {
    const group = this.groupAt(label);
    let entry = this.#views[group];
    if (!entry) {
      const binding = { group };
      entry = { view: new SubsetView(this.groups, this.nItems, binding), binding };
      this.#views[group] = entry;
    }
    return entry.view;
  }

  /** Puts an unallocated item at the end of `group`. */
  allocate(item: number, group: number): void {
    this.groups.attach(item, group);
    this.nUnallocated--;
  }

  /** Takes an item out of its group. */
  release(item: number): void {
    this.groups.detach(item);
    this.nUnallocated++;
  }

  /** Appends an empty subset and returns its group. */
  newSubset(): number {
    const group = this.groups.newGroup();
    if (group === this.#labelAt.length) this.#labelAt.push(0);
    this.#labelAt.cells[group] = this.#groupAt.push(group);
    return group;
  }

  /** Drops an empty subset. The last subset takes its label. */
  dropSubset(label: number): void {
    this.swapLabels(label, this.nSubsets - 1);
    const group = this.#groupAt.pop();
    this.groups.dropGroup(group);
    const entry = this.#views[group];
    if (!entry) return;
    entry.binding.group = NONE;
    this.#views[group] = undefined;
  }

  swapLabels(a: number, b: number): void {
    const groupA = this.groupAt(a);
    const groupB = this.groupAt(b);
    this.#groupAt.cells[a] = groupB;
    this.#groupAt.cells[b] = groupA;
    this.#labelAt.cells[groupB] = a;
    this.#labelAt.cells[groupA] = b;
  }

  /** Becomes a copy of `source`, which has as many items. */
  copyFrom(source: Allocation): void {
    this.groups.copyFrom(source.groups);
    this.nUnallocated = source.nUnallocated;
    this.#groupAt = source.#groupAt.clone();
    this.#labelAt = source.#labelAt.clone();
  }
}
