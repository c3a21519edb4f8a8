import { checkIterable } from "@disjoint/internal";
import { deals, type Stack } from "./dealing.js";
import { type Bounds, type Limits, unshardedBoundsOf } from "./limits.js";
import { MAX_WALKED } from "./walk.js";

/**
 * Each way to group `items` that meets `limits`, once, where items that are the same `Map` key are interchangeable.
 * A string counts as its characters. Groupings come lazily and in new arrays, those with fewer subsets first. Within a
 * subset, equal items stand together, in order of first appearance.
 *
 * None is made only to be dropped, as a repeat or by a limit, so each costs about O(items).
 * Throws a `TypeError` unless `items` is iterable, and a `RangeError` for a bad limit or more than 10,000 items.
 */
export function multisetPartitions<T>(items: Iterable<T>, limits?: Limits): IterableIterator<T[][]> {
  checkIterable("multisetPartitions", "items", items);
  const copies = new Map<T, number>();
  let nItems = 0;
  for (const item of items) {
    if (++nItems > MAX_WALKED) throw new RangeError(`multisetPartitions: at most ${MAX_WALKED} items fit; got more`);
    copies.set(item, (copies.get(item) ?? 0) + 1);
  }
  const bounds = unshardedBoundsOf("multisetPartitions", nItems, MAX_WALKED, limits);
  return groupings([...copies.keys()], [...copies.values()], bounds);
}

/** The sizes are settled first, so that the limits have no say in where the items go. */
function* groupings<T>(kinds: T[], copies: number[], bounds: Bounds): Generator<T[][]> {
  for (const boxes of shapes(bounds)) for (const stacks of deals(boxes, copies)) yield subsetsOf(stacks, kinds);
}

/** Empty boxes of each list of sizes within `bounds`. The places above the minimum size are themselves dealt out. */
function* shapes({ nItems, minSubsets, maxSubsets, minSize, maxSize }: Bounds): Generator<Stack | undefined> {
  for (let count = minSubsets; count <= maxSubsets; count++) {
    const spare = nItems - count * minSize;
    const smallest = { count, room: maxSize - minSize, contents: undefined, next: undefined };
    for (const stacks of deals(smallest, spare > 0 ? [spare] : [])) {
      yield stacks.reduceRight<Stack | undefined>(
        (next, { count, room }) => ({ count, room: maxSize - room, contents: undefined, next }),
        undefined,
      );
    }
  }
}

function subsetsOf<T>(stacks: Stack[], kinds: T[]): T[][] {
  const subsets: T[][] = [];
  for (const { count, contents } of stacks) {
    for (let box = 0; box < count; box++) {
      const subset: T[] = [];
      for (let layer = contents; layer; layer = layer.earlier) {
        for (let copy = 0; copy < layer.copies; copy++) subset.push(kinds[layer.kind]);
      }
      subsets.push(subset.reverse());
    }
  }
  return subsets;
}
