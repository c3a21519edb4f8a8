import { countsBySubsets } from "./counts.js";
import type { Bounds } from "./limits.js";

/**
 * Numbers the partitions within bounds a subset at a time: by how many subsets there are, then by the size of the first
 * item's, then by who else is in it, and so on for the items left. Any numbering serves for sampling, and this one
 * needs only the table of counts, where the lexicographic one counts anew for each prefix.
 */
export class SubsetOrder {
  readonly total: bigint = 0n;
  readonly #bounds: Bounds;
  /** `[k][n]`: the ways to split n items into k subsets of allowed sizes. */
  readonly #splits: bigint[][];

  constructor(bounds: Bounds) {
    this.#bounds = bounds;
    this.#splits = [...countsBySubsets(bounds)];
    for (const column of this.#splits.slice(bounds.minSubsets)) this.total += column[bounds.nItems];
  }

  /** The canonical labels of the partition with this number, which is below `total`. */
  unrank(rank: bigint): number[] {
    const { nItems, minSubsets } = this.#bounds;
    let nSubsets = minSubsets;
    while (rank >= this.#splits[nSubsets][nItems]) rank -= this.#splits[nSubsets++][nItems];
    const labels = new Array<number>(nItems).fill(0);
    let unplaced = [...labels.keys()];
    for (let label = 0; label < nSubsets; label++) {
      const [first, ...others] = unplaced;
      const splitsOfRest = this.#splits[nSubsets - label - 1];
      let [companions, choices] = [0, 1n];
      for (; ; companions++) {
        const count = companions + 1 < this.#bounds.minSize ? 0n : choices * splitsOfRest[others.length - companions];
        if (rank < count) break;
        rank -= count;
        choices = (choices * BigInt(others.length - companions)) / BigInt(companions + 1);
      }
      const { chosen, rest } = choose(others, companions, choices, rank % choices);
      for (const item of [first, ...chosen]) labels[item] = label;
      unplaced = rest;
      rank /= choices;
    }
    return labels;
  }
}

/** Of the `choices` ways to choose `count` of `items`, the one at `rank`. */
function choose(items: number[], count: number, choices: bigint, rank: bigint): { chosen: number[]; rest: number[] } {
  const [chosen, rest]: number[][] = [[], []];
  let next = 0;
  for (; chosen.length < count; next++) {
    const withNext = (choices * BigInt(count - chosen.length)) / BigInt(items.length - next);
    if (rank < withNext) {
      chosen.push(items[next]);
      choices = withNext;
    } else {
      rest.push(items[next]);
      choices -= withNext;
      rank -= withNext;
    }
  }
  return { chosen, rest: rest.concat(items.slice(next)) };
}
