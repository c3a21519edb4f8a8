import { LargeMap } from "@disjoint/core";
import { checkIterable, NONE } from "@disjoint/internal";
import { CategorySource, integersFrom } from "./category-source.js";
import { Clustering, stateOf } from "./clustering.js";
import { tabulate } from "./contingency.js";

/**
 * `next`'s groups under `previous`'s categories, so that ids last from one run to the next. The largest overlap inherits
 * first, and each category goes to one group. Ties go to the earlier of `next`'s groups, then of `previous`'s.
 *
 * The other groups get the integers above `previous`'s largest number. No category of `previous` is ever given to a new
 * cluster, even later. O(items log items); throws a `TypeError` unless both are clusterings.
 */
export function carryCategories<M, C>(
  next: Clustering<M, unknown>,
  previous: Clustering<M, C>,
): Clustering<M, C | number>;
/** The same, drawing new categories from `fresh`. Throws an `Error`, naming an item, if that runs out. */
export function carryCategories<M, C>(
  next: Clustering<M, unknown>,
  previous: Clustering<M, C>,
  fresh: Iterable<C>,
): Clustering<M, C>;
export function carryCategories<M>(
  next: Clustering<M, unknown>,
  previous: Clustering<M, unknown>,
  fresh?: Iterable<unknown>,
): Clustering<M, unknown> {
  const { keyOf } = stateOf("carryCategories", "next", next);
  stateOf("carryCategories", "previous", previous);
  if (fresh !== undefined) checkIterable("carryCategories", "fresh", fresh);

  const old: unknown[] = [];
  const positionOf = new LargeMap<unknown, number>();
  for (const [, category] of previous.entries())
    if (!positionOf.has(category)) positionOf.set(category, old.push(category) - 1);

  const { items, partition } = next.toPartition();
  const labels = new Int32Array(items.length);
  partition.labelsIntoSlice(labels);
  // Items that are new count under one more column.
  const oldLabels = Int32Array.from(
    items,
    (item) => (previous.containsItem(item) ? positionOf.get(previous.getCategory(item)) : old.length) as number,
  );
  const inherited = inherit(labels, partition.nSubsets, oldLabels, old.length);

  const source = new CategorySource(fresh ?? integersFrom(integerAbove(old)));
  const given = new LargeMap<unknown, true>();
  const taken = {
    has: (category: unknown) => positionOf.has(category) || given.has(category),
    size: old.length + items.length,
  };
  const categories: unknown[] = [];
  const entries = items.map((item, i): [M, unknown] => {
    const label = labels[i];
    if (label === categories.length) {
      categories.push(inherited[label] === NONE ? source.draw("carryCategories", item, taken) : old[inherited[label]]);
      given.set(categories[label], true);
    }
    return [item, categories[label]];
  });
  return Clustering.fromEntries(entries, { keyOf, categories: source.rest(positionOf) });
}

/** For each new group, the old one whose category it inherits, or `NONE`. */
function inherit(labels: Int32Array, groupCount: number, oldLabels: Int32Array, oldCount: number): Int32Array {
  const { counts, rows, columns } = tabulate(labels, groupCount, oldLabels, oldCount + 1);
  const order = Array.from(counts.keys()).sort(
    (x, y) => counts[y] - counts[x] || rows[x] - rows[y] || columns[x] - columns[y],
  );
  const inherited = new Int32Array(groupCount).fill(NONE);
  const isTaken = new Uint8Array(oldCount + 1).fill(1, oldCount);
  for (const cell of order) {
    if (inherited[rows[cell]] !== NONE || isTaken[columns[cell]]) continue;
    inherited[rows[cell]] = columns[cell];
    isTaken[columns[cell]] = 1;
  }
  return inherited;
}

function integerAbove(categories: unknown[]): number {
  const numbers = categories.filter((category): category is number => Number.isFinite(category));
  return numbers.length === 0 ? 0 : Math.floor(numbers.reduce((a, b) => Math.max(a, b))) + 1;
}
