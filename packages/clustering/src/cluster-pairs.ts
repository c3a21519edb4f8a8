import type { KeyOptions } from "@disjoint/core";
import {
  badType,
  checkCount,
  checkIterable,
  checkOptionalFunction,
  checkOptions,
  hasMethod,
  IntList,
} from "@disjoint/internal";
import { Clustering } from "./clustering.js";
import { type Linker, type RuleOptions, ruledLinker, streamingLinker } from "./linkers.js";
import { Numbering } from "./numbering.js";
import { PairReader } from "./pair-reader.js";
import { checkScore, type Pair, scoreOf } from "./pairs.js";
import { checkClustering, lineageOf, type ReadableClustering, readGroups } from "./readable.js";
import { type Predecessor, succeed } from "./succession.js";

/** What `clusterPairs` starts from, which pairs it keeps, and its rules. */
export interface ClusterPairsOptions<M, C = number> extends KeyOptions<M>, RuleOptions<M> {
  /** Items to include even if no pair names them. They come first in the result, after those of `previous`. */
  items?: Iterable<M> | undefined;
  /** Only pairs with at least this score link. The others still bring their items. */
  threshold?: number | undefined;
  /**
   * An earlier clustering to add to, which is left unchanged. Its groups stay whole even where they break a rule, and
   * categories follow on from its own as in `carryCategories`. Its `keyOf` is the default.
   */
  previous?: ReadableClustering<M, C> | undefined;
}

/**
 * The clusters that matched pairs imply, numbered from 0 by first item unless there is a `previous`. A pair without a
 * score counts as `Infinity`.
 *
 * Without a rule, pairs are streamed: O(pairs) time and O(items) memory. With one, they are kept and sorted, the best
 * score links first, and a link that would break a rule is skipped. Ties go by the items' keys, so for strings and
 * numbers neither the order of the pairs nor that within a pair matters.
 *
 * Throws a `RangeError` for a score or threshold that is no number or is `NaN`, a bad `maxSize`, or an item that cannot
 * link with itself; a `TypeError` for anything of the wrong kind.
 */
export function clusterPairs<M, C = number>(
  pairs: Iterable<Pair<M>>,
  options: ClusterPairsOptions<M, C> = {},
): Clustering<M, C | number> {
  checkIterable("clusterPairs", "pairs", pairs);
  const run = new Run("clusterPairs", options);
  for (const pair of pairs) run.add(pair);
  return run.finish();
}

/**
 * {@link clusterPairs} for pairs that arrive over time, as from a stream or a database cursor. It rejects where that
 * throws, and then closes the iterator. Options are checked, and `previous` and `items` read, before the first pair.
 */
export async function clusterPairsAsync<M, C = number>(
  pairs: AsyncIterable<Pair<M>> | Iterable<Pair<M>>,
  options: ClusterPairsOptions<M, C> = {},
): Promise<Clustering<M, C | number>> {
  const isAsync = hasMethod(pairs, Symbol.asyncIterator);
  if (!isAsync && !hasMethod(pairs, Symbol.iterator)) {
    throw badType("clusterPairsAsync", "pairs", "iterable or async iterable", pairs);
  }
  const run = new Run("clusterPairsAsync", options);
  if (isAsync) for await (const pair of pairs) run.add(pair);
  else for (const pair of pairs as Iterable<Pair<M>>) run.add(pair);
  return run.finish();
}

/** One call of either function, fed a pair at a time. */
class Run<M, C> {
  readonly #operation: string;
  /** These become the result's own, so there is only one index. */
  readonly #items: Numbering<M>;
  readonly #linker: Linker;
  readonly #reader: PairReader<M>;
  readonly #previous: Predecessor<C> | undefined;

  constructor(operation: string, options: ClusterPairsOptions<M, C>) {
    checkOptions(operation, options);
    const { items = [], keyOf, threshold = Number.NEGATIVE_INFINITY, previous } = options;
    checkIterable(operation, "items", items);
    checkScore(operation, "threshold", threshold);
    checkOptionalFunction(operation, "keyOf", keyOf);
    if (previous !== undefined) checkClustering(operation, "previous", previous);
    const hasRules = checkRules(operation, options);

    const lineage = previous && lineageOf(previous);
    this.#operation = operation;
    this.#items = new Numbering(keyOf ?? lineage?.keyOf);
    this.#linker = hasRules ? ruledLinker(operation, this.#items, options) : streamingLinker(this.#items);
    if (previous && lineage) {
      this.#previous = { ...readGroups(operation, previous, this.#items), history: lineage };
      this.#keep(this.#previous.labels);
    }
    this.#items.addAll(operation, items);
    this.#reader = new PairReader(operation, this.#items, (a, b, score) => {
      if (score >= threshold) this.#linker.link(a, b, score);
    });
  }

  add(pair: Pair<M>): void {
    const score = scoreOf(this.#operation, pair, Number.POSITIVE_INFINITY);
    this.#reader.read(pair[0], pair[1], score);
  }

  finish(): Clustering<M, C> {
    this.#reader.flush();
    const [items, labels, previous] = [this.#items, this.#linker.finish(), this.#previous];
    return Clustering.assemble(this.#operation, previous ? succeed(items, labels, previous) : { items, labels });
  }

  #keep(labels: Int32Array): void {
    const firsts = new IntList();
    for (let item = 0; item < labels.length; item++) {
      if (labels[item] === firsts.length) firsts.push(item);
      else this.#linker.keep(firsts.cells[labels[item]], item);
    }
  }
}

/** Returns whether there is any rule. */
function checkRules<M>(operation: string, { maxSize, cannotLink, sourceOf, onSkip }: RuleOptions<M>): boolean {
  if (maxSize !== undefined && maxSize !== Number.POSITIVE_INFINITY) {
    checkCount(operation, "maxSize", maxSize, Number.MAX_SAFE_INTEGER, 1);
  }
  if (cannotLink !== undefined) checkIterable(operation, "cannotLink", cannotLink);
  checkOptionalFunction(operation, "sourceOf", sourceOf);
  checkOptionalFunction(operation, "onSkip", onSkip);
  return [maxSize, cannotLink, sourceOf].some((rule) => rule !== undefined);
}
