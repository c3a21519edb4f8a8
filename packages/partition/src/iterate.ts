import { checkCount } from "@disjoint/internal";
import { type Bounds, boundsOf, type Limits } from "./limits.js";
import { cutIntoRuns, type Run, WHOLE } from "./shards.js";
import { MAX_WALKED, Walk } from "./walk.js";

/** The most iterators in one array. A cursor's `shard` has no such limit. */
const MAX_ITERATORS = 1_000_000;

/** See `Partition.iter`. It is no generator itself, so that bad arguments throw at the call. */
export function iterate(nItems: number, limits: Limits | undefined): IterableIterator<number[]> {
  return copies(boundsOf("iter", nItems, MAX_WALKED, limits), () => WHOLE);
}

/** See `Partition.iterSharded`. */
export function iterateShards(
  nShards: number,
  nItems: number,
  limits: Limits | undefined,
): IterableIterator<number[]>[] {
  checkCount("iterSharded", "nShards", nShards, MAX_ITERATORS, 1);
  const bounds = boundsOf("iterSharded", nItems, MAX_WALKED, limits);
  const runOf = cutIntoRuns("iterSharded", bounds, nShards);
  return Array.from({ length: nShards }, (_, index) => copies(bounds, () => runOf(index)));
}

function* copies(bounds: Bounds, run: () => Run): Generator<number[], void> {
  const walk = new Walk(bounds, run());
  const last = bounds.nItems - 1;
  // Slicing a plain array is much faster than converting a typed one.
  const current = Array.from(walk.labels);
  for (let length = walk.nextStride(); length > 0; length = walk.nextStride()) {
    for (let item = walk.changedFrom; item <= last; item++) current[item] = walk.labels[item];
    yield current.slice();
    while (--length > 0) {
      current[last]++;
      yield current.slice();
    }
  }
}
