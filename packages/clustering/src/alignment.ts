import { badType, checkLength, hasMethod, MAX_ITEMS } from "@disjoint/internal";
import { isClustering, type ReadableClustering } from "./readable.js";

/** A `Partition` from any copy or version of its package. */
export interface ReadablePartition {
  labelOf(item: number): number | undefined;
  labels(): (number | undefined)[];
}

/** Both sides' labels by item, with `undefined` where a side lacks the item. */
export interface Aligned {
  readonly predicted: ArrayLike<unknown>;
  readonly truth: ArrayLike<unknown>;
  itemAt(position: number): unknown;
}

/** Stands in for a category that is itself `undefined`, which would read as missing. */
export const UNNAMED = {};

/** Throws a `TypeError` unless the two sides are of kinds that can be matched. */
export function align(predicted: unknown, truth: unknown): Aligned {
  if (isClustering(predicted) && isClustering(truth)) return alignClusterings(predicted, truth);
  const sides = [predicted, truth];
  const [first, second] = sides.map((side) =>
    hasMethod(side, "labelOf") ? (side as ReadablePartition).labels() : (side as ArrayLike<unknown>),
  );
  if (typeof first?.length !== "number" || typeof second?.length !== "number") {
    throw badType("compare", "the two sides", "two Clusterings, or else each a Partition or an array of labels", sides);
  }
  checkLength("compare", "predicted", first, MAX_ITEMS);
  checkLength("compare", "truth", second, MAX_ITEMS);
  return { predicted: first, truth: second, itemAt: (position) => position };
}

/** The items of `first` come first, in order. */
export function alignClusterings<M>(
  first: Omit<ReadableClustering<M, unknown>, "getCategory">,
  second: ReadableClustering<M, unknown>,
): Aligned {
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
