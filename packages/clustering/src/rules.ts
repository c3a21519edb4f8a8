import { DisjointSetForest, LargeMap } from "@disjoint/core";

/** Refusals between clusters with more tags than this are remembered, so that repeated links do not search again. */
const FEW_TAGS = 16;

/**
 * A forest that refuses unions that would break a rule. Apart from size, every rule is a tag that no cluster may hold
 * twice: all items of a source share one, and so do the two items of a forbidden pair.
 */
export class RuledForest {
  readonly forest: DisjointSetForest;
  readonly #maxSize: number;
  /** By root. One tag, the usual case, takes no `Set`. */
  readonly #tags: (Set<number> | number | undefined)[];
  readonly #refused = new LargeMap<string, true>();

  constructor(size: number, maxSize: number) {
    this.forest = new DisjointSetForest(size);
    this.#maxSize = maxSize;
    this.#tags = Array.from({ length: size });
  }

  /** Tags an item that is still alone. */
  tag(item: number, tag: number): void {
    this.#tags[item] = this.#tags[item] === undefined ? tag : this.#tagsOf(item).add(tag);
  }

  /** Joins the clusters of `a` and `b`, unless that breaks a rule. */
  link(a: number, b: number): void {
    const { forest } = this;
    const rootA = forest.find(a);
    const rootB = forest.find(b);
    if (rootA === rootB || forest.sizeOf(rootA) + forest.sizeOf(rootB) > this.#maxSize) return;
    let tags = this.#tags[rootA] ?? this.#tags[rootB];
    if (this.#tags[rootA] !== undefined && this.#tags[rootB] !== undefined) {
      tags = this.#pool(rootA, rootB);
      if (!tags) return;
    }
    forest.union(rootA, rootB);
    this.#tags[rootA] = this.#tags[rootB] = undefined;
    this.#tags[forest.find(rootA)] = tags;
  }

  /** Moves the fewer tags in with the more and returns those, unless the two have one in common. */
  #pool(a: number, b: number): Set<number> | undefined {
    const [few, many] = [this.#tagsOf(a), this.#tagsOf(b)].sort((x, y) => x.size - y.size);
    // Clusters only grow, so a refusal holds for as long as both roots do.
    const pair = few.size > FEW_TAGS ? `${Math.min(a, b)} ${Math.max(a, b)}` : undefined;
    if (pair && this.#refused.has(pair)) return undefined;
    for (const tag of few) {
      if (!many.has(tag)) continue;
      if (pair) this.#refused.set(pair, true);
      return undefined;
    }
    for (const tag of few) many.add(tag);
    return many;
  }

  #tagsOf(root: number): Set<number> {
    const tags = this.#tags[root];
    return typeof tags === "number" ? new Set([tags]) : (tags as Set<number>);
  }
}
