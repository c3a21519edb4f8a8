import { LinkedGroups, NONE } from "@disjoint/internal";
import { PairTable } from "./pair-table.js";

/** `size` items, each alone in the group of its own number. */
export function singletons(size: number): LinkedGroups {
  const groups = new LinkedGroups();
  groups.addItems(size);
  for (let item = 0; item < size; item++) groups.attach(item, groups.newGroup());
  return groups;
}

/** How many items of each label every group holds, as groups that began as {@link singletons} merge. */
export class Tally {
  readonly #labels: Int32Array;
  /** By group and label. */
  readonly #counts: PairTable;

  /** `labels` is by item, with `NONE` for one that is not counted. */
  constructor(labels: Int32Array) {
    this.#labels = labels;
    this.#counts = new PairTable(labels.reduce((count, label) => (label === NONE ? count : count + 1), 0));
    for (let item = 0; item < labels.length; item++) if (labels[item] !== NONE) this.#counts.add(item, labels[item], 1);
  }

  /** Whether `group` holds the label of any of `items`. */
  holdsAny(group: number, items: readonly number[]): boolean {
    return items.some((item) => this.#labels[item] !== NONE && this.#counts.has(group, this.#labels[item]));
  }

  /** Moves all the `members` of one group to another. `meet` hears of each label in both, with the pairs that it gains. */
  merge(members: readonly number[], from: number, to: number, meet?: (label: number, pairs: number) => void): void {
    for (const item of members) {
      const label = this.#labels[item];
      const moved = label === NONE ? 0 : this.#counts.take(from, label);
      const present = moved === 0 ? 0 : this.#counts.add(to, label, moved);
      if (present > 0) meet?.(label, moved * present);
    }
  }
}
