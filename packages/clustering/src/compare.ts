import { DisjointSetForest } from "@disjoint/core";
import { badType, checkLength, checkOptions, describe, hasMethod, MAX_ITEMS } from "@disjoint/internal";
import type { Partition } from "@disjoint/partition";
import type { Clustering } from "./clustering.js";
import type { Comparison } from "./comparison.js";
import { tabulate } from "./contingency.js";
import { Scores } from "./scores.js";

/** What `compare` does with an item that only one side has. */
export interface CompareOptions {
  /** Throw (the default), count it as alone on the other side, or leave it out. */
  missing?: "error" | "singleton" | "ignore" | undefined;
}

/** Both sides' labels by item, with `undefined` where a side lacks the item. */
interface Aligned {
  predicted: ArrayLike<unknown>;
  truth: ArrayLike<unknown>;
  itemAt(position: number): unknown;
}

/**
 * Scores `predicted` against `truth`, whose items are matched by key. O(items).
 * Throws a `RangeError`, naming the item, if only one side has it, unless `missing` says otherwise.
 */
export function compare<M>(
  predicted: Clustering<M, unknown>,
  truth: Clustering<M, unknown>,
  options?: CompareOptions,
): Comparison;
/** The same for two partitions. An unallocated item is missing. */
export function compare(predicted: Partition, truth: Partition, options?: CompareOptions): Comparison;
/**
 * The same for two arrays of up to 10^8 labels, which compare as `Map` keys. An item is missing where its label is
 * `undefined` or the array has ended. Integers in a dense range are not hashed.
 */
export function compare(predicted: ArrayLike<unknown>, truth: ArrayLike<unknown>, options?: CompareOptions): Comparison;
export function compare(predicted: unknown, truth: unknown, options: CompareOptions = {}): Comparison {
  checkOptions("compare", options);
  const { missing = "error" } = options;
  if (!["error", "singleton", "ignore"].includes(missing)) {
    throw new RangeError(`compare: missing must be "error", "singleton" or "ignore"; got ${describe(missing)}`);
  }
  const aligned = align(predicted, truth);
  const complete = isComplete(aligned) ? [aligned.predicted, aligned.truth] : settleMissing(aligned, missing);
  const [rows, columns] = complete.map((labels) => DisjointSetForest.fromLabels(labels));
  return new Scores(tabulate(rows.labels(), rows.setCount, columns.labels(), columns.setCount), rows.size);
}

function align(predicted: unknown, truth: unknown): Aligned {
  const sides = [predicted, truth];
  const itemAt = (position: number): number => position;
  if (sides.every((side) => hasMethod(side, "getCategory"))) {
    return alignClusterings(predicted as Clustering<unknown, unknown>, truth as Clustering<unknown, unknown>);
  }
  if (sides.every((side) => hasMethod(side, "labelOf"))) {
    return { predicted: (predicted as Partition).labels(), truth: (truth as Partition).labels(), itemAt };
  }
  const [first, second] = sides as ArrayLike<unknown>[];
  if (typeof first?.length !== "number" || typeof second?.length !== "number") {
    throw badType("compare", "the two sides", "two Clusterings, two Partitions or two arrays of labels", sides);
  }
  checkLength("compare", "predicted", first, MAX_ITEMS);
  checkLength("compare", "truth", second, MAX_ITEMS);
  return { predicted: first, truth: second, itemAt };
}

/** Stands in for a category that is itself `undefined`, which would read as missing. */
const UNNAMED = {};

function alignClusterings<M>(first: Clustering<M, unknown>, second: Clustering<M, unknown>): Aligned {
  const [items, predicted, truth]: unknown[][] = [[], [], []];
  const add = (item: M, inFirst: unknown, inSecond: unknown): void => {
    items.push(item);
    predicted.push(inFirst);
    truth.push(inSecond);
  };
  const named = (category: unknown): unknown => (category === undefined ? UNNAMED : category);
  for (const [item, category] of first.entries()) {
    const other = second.getCategory(item);
    add(item, named(category), other === undefined && second.containsItem(item) ? UNNAMED : other);
  }
  for (const [item, category] of second.entries()) if (!first.containsItem(item)) add(item, undefined, named(category));
  return { predicted, truth, itemAt: (position) => items[position] };
}

function isComplete({ predicted, truth }: Aligned): boolean {
  const hasGap = (labels: ArrayLike<unknown>): boolean =>
    !ArrayBuffer.isView(labels) && Array.prototype.includes.call(labels, undefined);
  return predicted.length === truth.length && !hasGap(predicted) && !hasGap(truth);
}

/** Both sides' labels, with no `undefined` left. */
function settleMissing({ predicted, truth, itemAt }: Aligned, missing: CompareOptions["missing"]): unknown[][] {
  const settled: unknown[][] = [[], []];
  for (let position = 0; position < Math.max(predicted.length, truth.length); position++) {
    const labels = [predicted[position], truth[position]];
    const absent = labels.indexOf(undefined);
    if (absent >= 0) {
      if (missing === "ignore" || labels[1 - absent] === undefined) continue;
      if (missing === "error") {
        const side = absent === 0 ? "predicted" : "truth";
        throw new RangeError(
          `compare: item ${describe(itemAt(position))} is missing from ${side}; to allow that, set missing to "singleton" or "ignore"`,
        );
      }
      labels[absent] = {};
    }
    settled[0].push(labels[0]);
    settled[1].push(labels[1]);
  }
  return settled;
}
