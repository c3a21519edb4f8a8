import { type KeyOptions, LargeMap, UnionFind } from "@disjoint/core";
import {
  badType,
  checkCount,
  checkIterable,
  checkOptionalFunction,
  checkOptions,
  describe,
  NONE,
} from "@disjoint/internal";
import { Clustering } from "./clustering.js";
import { Links } from "./link-order.js";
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
  const hasRules = [options.maxSize, options.cannotLink, options.sourceOf].some((rule) => rule !== undefined);
  const sets = new UnionFind(items, { keyOf });
  const rootOf = hasRules ? linkByRules(sets, pairs, threshold, options) : linkAll(sets, pairs, threshold);
  return Clustering.fromEntries(numbered(sets, rootOf), { keyOf });
}

/** From an item and its position, a number below the item count that stands for its cluster. */
type RootOf<M> = (item: M, position: number) => number;

function linkAll<M>(sets: UnionFind<M>, pairs: Iterable<Pair<M>>, threshold: number): RootOf<M> {
  for (const pair of pairs) {
    if (scoreOf(pair) >= threshold) sets.connect(pair[0], pair[1]);
    else {
      sets.insert(pair[0]);
      sets.insert(pair[1]);
    }
  }
  return (item) => sets.find(item) as number;
}

/** `index` only numbers the items: it gets no union, so `find` gives an item's position. */
function linkByRules<M>(
  index: UnionFind<M>,
  pairs: Iterable<Pair<M>>,
  threshold: number,
  options: ClusterPairsOptions<M>,
): RootOf<M> {
  const { maxSize = Number.POSITIVE_INFINITY, cannotLink = [], sourceOf, keyOf } = options;
  if (maxSize !== Number.POSITIVE_INFINITY) checkCount("clusterPairs", "maxSize", maxSize, Number.MAX_SAFE_INTEGER, 1);
  checkIterable("clusterPairs", "cannotLink", cannotLink);
  checkOptionalFunction("clusterPairs", "sourceOf", sourceOf);

  const links = new Links();
  const positionOf = (item: M): number => (index.insert(item) ? index.size - 1 : (index.find(item) as number));
  for (const pair of pairs) {
    const score = scoreOf(pair);
    const [a, b] = [positionOf(pair[0]), positionOf(pair[1])];
    if (score >= threshold && a !== b) links.add(a, b, score);
  }

  const ruled = new RuledForest(index.size, maxSize);
  let tags = 0;
  for (const pair of cannotLink) {
    checkPair("an entry of cannotLink", pair);
    const [a, b] = [index.find(pair[0]), index.find(pair[1])];
    if (a === undefined || b === undefined) continue;
    if (a === b)
      throw new RangeError(`clusterPairs: cannotLink needs two different items; got ${describe(pair[0])} twice`);
    ruled.tag(a, tags);
    ruled.tag(b, tags++);
  }
  const items = [...index];
  const tagOf = new LargeMap<unknown, number>();
  items.forEach((item, position) => {
    const source = sourceOf?.(item);
    if (source === undefined) return;
    if (!tagOf.has(source)) tagOf.set(source, tags++);
    ruled.tag(position, tagOf.get(source) as number);
  });

  links.forEachBestFirst(keyOf ? items.map((item) => keyOf(item)) : items, (a, b) => ruled.link(a, b));
  return (_item, position) => ruled.forest.find(position);
}

function* numbered<M>(items: UnionFind<M>, rootOf: RootOf<M>): Generator<[M, number]> {
  const categoryOf = new Int32Array(items.size).fill(NONE);
  let position = 0;
  let count = 0;
  for (const item of items) {
    const root = rootOf(item, position++);
    if (categoryOf[root] === NONE) categoryOf[root] = count++;
    yield [item, categoryOf[root]];
  }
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
