import { DisjointSetForest } from "@disjoint/core";
import { checkIterable, checkLength, describe } from "@disjoint/internal";

/** One draw, with labels that count from 0 by first appearance. */
export interface Draw {
  readonly labels: Int32Array;
  readonly nSubsets: number;
}

/**
 * Checks and copies each draw as it comes, so a sampler may reuse one array. Throws unless there is at least one, and
 * all have as many integer labels, `maxItems` at most.
 */
export function* readDraws(operation: string, draws: Iterable<ArrayLike<number>>, maxItems: number): Generator<Draw> {
  checkIterable(operation, "draws", draws);
  let count = 0;
  let nItems: number | undefined;
  for (const draw of draws) {
    const name = `draws[${count++}]`;
    const length = checkLength(operation, name, draw, maxItems);
    nItems ??= length;
    if (length !== nItems) {
      throw new RangeError(`${operation}: ${name} must have ${nItems} labels, as the first draw has; got ${length}`);
    }
    for (let item = 0; item < length; item++) {
      if (Number.isInteger(draw[item])) continue;
      throw new RangeError(`${operation}: ${name}[${item}] must be an integer; got ${describe(draw[item])}`);
    }
    const forest = DisjointSetForest.fromLabels(draw);
    yield { labels: forest.labels(), nSubsets: forest.setCount };
  }
  if (count === 0) throw new RangeError(`${operation}: draws must hold at least one draw; got none`);
}
