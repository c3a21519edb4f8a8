import { DisjointSetForest } from "@disjoint/core";
import { checkPair, checkRoom, describe, IntList, NONE, PairBatch } from "@disjoint/internal";
import { Links } from "./links.js";
import { Numbering } from "./numbering.js";
import { type Rule, RuledClusters } from "./rules.js";

/** Turns links between numbered items into groups. */
export interface Linker {
  /** Two items that are together already. */
  keep(a: number, b: number): void;
  link(a: number, b: number, score: number): void;
  /** Each item's group, counted from 0 by first appearance. */
  finish(): Int32Array;
}

/** Joins every link as it comes, and so keeps none. */
export function streamingLinker(items: { readonly size: number }): Linker {
  const batch = new PairBatch(new DisjointSetForest());
  const link = (a: number, b: number): void => batch.add(a, b, items.size);
  return { keep: link, link, finish: () => batch.flush(items.size).labels() };
}

/** Which clusters `clusterPairs` may not make. A link that would make one is skipped. */
export interface RuleOptions<M> {
  /** The most items in a cluster. */
  maxSize?: number | undefined;
  /** Pairs that must stay apart. One with an item that is otherwise absent is ignored. */
  cannotLink?: Iterable<readonly [M, M]> | undefined;
  /** A cluster gets at most one item of each source. `undefined` is no source, and limits nothing. */
  sourceOf?: ((item: M) => unknown) | undefined;
  /**
   * Hears of each link that a rule skipped, best first, with the first of the three above that it would break. `pair` is
   * a new array: the two items in their given order, and the score.
   */
  onSkip?: ((pair: [a: M, b: M, score: number], rule: Rule) => void) | undefined;
}

/** Keeps the links until all have come, and then joins the best first. */
export function ruledLinker<M>(operation: string, items: Numbering<M>, rules: RuleOptions<M>): Linker {
  const { maxSize = Number.POSITIVE_INFINITY, cannotLink = [], sourceOf, onSkip } = rules;
  const [kept, links] = [new IntList(), new Links()];
  return {
    keep(a, b) {
      kept.push(a);
      kept.push(b);
    },
    link(a, b, score) {
      if (a === b) return;
      checkRoom(operation, "pairs under a rule", links.length + 1);
      links.add(a, b, score);
    },
    finish() {
      const { values, size } = items;
      const forbidden = numberForbidden(operation, items, cannotLink);
      const sources = sourceOf && numberSources(operation, values, sourceOf);
      const clusters = new RuledClusters(size, maxSize, forbidden, sources);
      for (let end = 0; end < kept.length; end += 2) clusters.join(kept.cells[end], kept.cells[end + 1]);
      links.sortWithKeys(values.map((item) => items.key(item)));
      for (let link = 0; link < links.length; link++) {
        const a = links.ends.cells[2 * link];
        const b = links.ends.cells[2 * link + 1];
        const rule = clusters.brokenRule(a, b);
        if (rule) onSkip?.([values[a], values[b], links.scoreOf(link)], rule);
        else clusters.join(a, b);
      }
      return DisjointSetForest.fromLabels(new Int32Array(size).map((_, item) => clusters.clusterOf(item))).labels();
    },
  };
}

function numberForbidden<M>(operation: string, items: Numbering<M>, pairs: Iterable<readonly [M, M]>): Int32Array {
  const ends = new IntList();
  for (const pair of pairs) {
    checkPair(operation, "an entry of cannotLink", pair);
    const [a, b] = [items.find(pair[0]), items.find(pair[1])];
    if (a === NONE || b === NONE) continue;
    if (a === b) {
      throw new RangeError(`${operation}: cannotLink needs two different items; got ${describe(pair[0])} twice`);
    }
    checkRoom(operation, "forbidden pairs", ends.length / 2 + 1);
    ends.push(a);
    ends.push(b);
  }
  return ends.view();
}

function numberSources<M>(operation: string, items: readonly M[], sourceOf: (item: M) => unknown): Int32Array {
  const sources = new Numbering<unknown>();
  return new Int32Array(items.length).map((_, slot) => {
    const source = sourceOf(items[slot]);
    return source === undefined ? NONE : sources.add(operation, source);
  });
}
