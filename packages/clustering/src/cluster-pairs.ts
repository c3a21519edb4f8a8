import { DisjointSetForest, type KeyOptions, LargeMap } from "@disjoint/core";
import {
  badType,
  checkCount,
  checkIterable,
  checkOptionalFunction,
  checkOptions,
  describe,
  NONE,
  PairBatch,
} from "@disjoint/internal";
import { Clustering, stateOf } from "./clustering.js";
import { Links } from "./link-order.js";
import type { Membership } from "./membership.js";
import { RuledForest } from "./rules.js";

/** Which pairs `clusterPairs` keeps, and which clusters it may not make. The last three are its rules. */
export interface ClusterPairsOptions<M> extends KeyOptions<M> {
  /** Items to include even if no pair names them. They come first in the result. */
  items?: Iterable<M> | undefined;
  /** Only pairs with at least this score link. The others still bring their items. */
  threshold?: number | undefined;
  /** The most items in a cluster. */
  maxSize?: number | undefined;
  /** Pairs that must stay apart. One with an item that is otherwise absent is ignored. */
  cannotLink?: Iterable<readonly [M, M]> | undefined;
  /** A cluster gets at most one item of each source. `undefined` is no source, and limits nothing. */
  sourceOf?: ((item: M) => unknown) | undefined;
}

type Pair<M> = readonly [a: M, b: M, score?: number | undefined];

/**
 * The clusters that matched pairs imply, numbered from 0 by first item. A pair without a score counts as `Infinity`.
 *
 * Without a rule, pairs are streamed: O(pairs) time and O(items) memory. With one, they are kept and sorted, the best
 * score links first, and a link that would break a rule is skipped. Ties go by the items' keys, so for strings and
 * numbers neither the order of the pairs nor that within a pair matters.
 *
 * Throws a `RangeError` for a score or threshold that is no number or is `NaN`, a bad `maxSize`, or an item that cannot
 * link with itself; a `TypeError` for anything of the wrong kind.
 */
export function clusterPairs<M>(pairs: Iterable<Pair<M>>, options: ClusterPairsOptions<M> = {}): Clustering<M> {
  checkOptions("clusterPairs", options);
  const { items = [], keyOf, threshold = Number.NEGATIVE_INFINITY } = options;
  checkIterable("clusterPairs", "pairs", pairs);
  checkIterable("clusterPairs", "items", items);
  checkScore("threshold", threshold);
  checkOptionalFunction("clusterPairs", "keyOf", keyOf);
  const hasRules = [options.maxSize, options.cannotLink, options.sourceOf].some((rule) => rule !== undefined);
  // The items go straight into the result, whose slots number them for the forest, so there is only one index.
  const clustering = new Clustering<M>({ keyOf });
  const state = stateOf("clusterPairs", "the result", clustering);
  for (const item of items) slotFor(state, item);
  const forest = hasRules ? linkByRules(state, pairs, threshold, options) : linkAll(state, pairs, threshold);
  const labels = forest.labels();
  for (let slot = 0; slot < labels.length; slot++) {
    // No group was ever dropped, so each one's number is its label.
    if (labels[slot] === state.groupOf.size) state.newGroup(labels[slot]);
    state.groups.attach(slot, labels[slot]);
  }
  return clustering;
}

/** The slot of `item`, which is added in no group if it is new. */
function slotFor<M>(state: Membership<M, number>, item: M): number {
  const key = state.keyOf(item);
  const slot = state.slotOf.get(key);
  if (slot !== NONE) return slot;
  state.checkRoom("clusterPairs", 1);
  return state.addLoose(key, item);
}

function linkAll<M>(state: Membership<M, number>, pairs: Iterable<Pair<M>>, threshold: number): DisjointSetForest {
  const batch = new PairBatch(new DisjointSetForest());
  for (const pair of pairs) {
    const score = scoreOf(pair);
    const a = slotFor(state, pair[0]);
    const b = slotFor(state, pair[1]);
    if (score >= threshold) batch.add(a, b, state.slotOf.size);
  }
  return batch.flush(state.slotOf.size);
}

function linkByRules<M>(
  state: Membership<M, number>,
  pairs: Iterable<Pair<M>>,
  threshold: number,
  options: ClusterPairsOptions<M>,
): DisjointSetForest {
  const { maxSize = Number.POSITIVE_INFINITY, cannotLink = [], sourceOf } = options;
  const { items, keyOf, slotOf } = state;
  if (maxSize !== Number.POSITIVE_INFINITY) checkCount("clusterPairs", "maxSize", maxSize, Number.MAX_SAFE_INTEGER, 1);
  checkIterable("clusterPairs", "cannotLink", cannotLink);
  checkOptionalFunction("clusterPairs", "sourceOf", sourceOf);

  const links = new Links();
  for (const pair of pairs) {
    const score = scoreOf(pair);
    const [a, b] = [slotFor(state, pair[0]), slotFor(state, pair[1])];
    if (score >= threshold && a !== b) links.add(a, b, score);
  }

  const ruled = new RuledForest(items.length, maxSize);
  let tags = 0;
  for (const pair of cannotLink) {
    checkPair("an entry of cannotLink", pair);
    const [a, b] = [slotOf.get(keyOf(pair[0])), slotOf.get(keyOf(pair[1]))];
    if (a === NONE || b === NONE) continue;
    if (a === b)
      throw new RangeError(`clusterPairs: cannotLink needs two different items; got ${describe(pair[0])} twice`);
    ruled.tag(a, tags);
    ruled.tag(b, tags++);
  }
  const tagOf = new LargeMap<unknown, number>();
  items.forEach((item, position) => {
    const source = sourceOf?.(item);
    if (source === undefined) return;
    if (!tagOf.has(source)) tagOf.set(source, tags++);
    ruled.tag(position, tagOf.get(source) as number);
  });

  links.forEachBestFirst(items.map(keyOf), (a, b) => ruled.link(a, b));
  return ruled.forest;
}

function scoreOf<M>(pair: Pair<M>): number {
  checkPair("a pair", pair);
  const score = pair[2];
  if (score === undefined) return Number.POSITIVE_INFINITY;
  if (!isScore(score)) checkScore(`the score of ${describe(pair[0])} and ${describe(pair[1])}`, score);
  return score;
}

function isScore(score: unknown): boolean {
  return typeof score === "number" && !Number.isNaN(score);
}

function checkScore(name: string, score: number): void {
  if (!isScore(score))
    throw new RangeError(`clusterPairs: ${name} must be a number other than NaN; got ${describe(score)}`);
}

function checkPair(name: string, pair: ArrayLike<unknown>): void {
  if (typeof pair !== "object" || !(pair?.length >= 2))
    throw badType("clusterPairs", name, "an array of two items", pair);
}
