import { checkPair, describe } from "@disjoint/internal";

/** Two items that match, and how well. */
export type Pair<M> = readonly [a: M, b: M, score?: number | undefined];

/** Throws a `RangeError` unless `score` is a number other than `NaN`. */
export function checkScore(operation: string, name: string, score: unknown): void {
  if (!isScore(score)) {
    throw new RangeError(`${operation}: ${name} must be a number other than NaN; got ${describe(score)}`);
  }
}

/** Checks a pair and returns its score, or `unscored` if it has none. Without that, it must have one. */
export function scoreOf(operation: string, pair: Pair<unknown>, unscored?: number): number {
  checkPair(operation, "a pair", pair);
  const score = pair[2] === undefined ? unscored : pair[2];
  if (!isScore(score)) checkScore(operation, `the score of ${describe(pair[0])} and ${describe(pair[1])}`, score);
  return score as number;
}

function isScore(score: unknown): boolean {
  return typeof score === "number" && !Number.isNaN(score);
}
