import { NONE } from "@disjoint/internal";
import { CategorySource, NO_CATEGORY } from "./category-source.js";
import type { Parts } from "./clustering.js";
import { tabulate } from "./contingency.js";
import { sortIndices } from "./counting-sort.js";
import type { Numbering } from "./numbering.js";
import type { Groups } from "./readable.js";
import { Retired, type RetiredData } from "./retired.js";

/** An earlier clustering. Its labels are by item of the later one, and `NONE` or past their end for a new item. */
export interface Predecessor<C> extends Groups<C> {
  readonly history: RetiredData;
}

/** The parts of a clustering with these groups, whose categories follow on from those of `previous`. */
export function succeed<M, C>(
  items: Numbering<M>,
  labels: Int32Array,
  previous: Predecessor<C>,
  fresh?: Iterable<C>,
): Parts<M, C> {
  const { values: old, index } = previous.categories;
  const { inherited, isTaken } = inherit(labels, previous.labels, old.length);
  const retired = new Retired(previous.history);
  if (fresh === undefined) retired.passLargest(old);
  for (let label = 0; label < old.length; label++) if (!isTaken[label]) retired.add(old[label]);
  const categoryOf = (label: number): C | typeof NO_CATEGORY =>
    inherited[label] === NONE ? NO_CATEGORY : old[inherited[label]];
  return { items, labels, categoryOf, retired, source: CategorySource.of(fresh, index) };
}

/** For each new group, the old one whose category it inherits, or `NONE`. For each old group, whether it has an heir. */
function inherit(
  labels: Int32Array,
  oldLabels: Int32Array,
  oldCount: number,
): { inherited: Int32Array; isTaken: Uint8Array } {
  const groupCount = labels.reduce((count, label) => Math.max(count, label + 1), 0);
  const { counts, rows, columns } = tabulate(labels.subarray(0, oldLabels.length), groupCount, oldLabels, oldCount);
  const order = sortIndices([columns, rows, counts.map((count) => ~count)]);
  const inherited = new Int32Array(groupCount).fill(NONE);
  const isTaken = new Uint8Array(oldCount);
  for (const cell of order) {
    if (inherited[rows[cell]] !== NONE || isTaken[columns[cell]]) continue;
    inherited[rows[cell]] = columns[cell];
    isTaken[columns[cell]] = 1;
  }
  return { inherited, isTaken };
}
