import { groupByLabel } from "@disjoint/internal";
import { readDraws } from "./draws.js";

/** The matrix then has 10^8 entries, in 800 MB. */
const MAX_ITEMS_IN_MATRIX = 10_000;

/**
 * The share of `draws` in which items i and j have the same label, at `i * n + j` of an n by n matrix. Each draw is
 * read once and not kept. O(n²), and for each draw O(n) and the pairs that it puts together.
 *
 * Throws a `TypeError` unless `draws` is an iterable of arrays, and a `RangeError` if there is none, if their lengths
 * differ or pass 10,000, or for a label that is no integer.
 */
export function similarityMatrix(draws: Iterable<ArrayLike<number>>): Float64Array {
  let matrix = new Float64Array(0);
  let [n, count] = [0, 0];
  for (const { labels } of readDraws("similarityMatrix", draws, MAX_ITEMS_IN_MATRIX)) {
    n = labels.length;
    if (count++ === 0) matrix = new Float64Array(n * n);
    for (const members of groupByLabel(labels, n, (item) => item)) countPairs(matrix, n, members);
  }
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) matrix[j * n + i] = matrix[i * n + j] /= count;
  }
  return matrix;
}

/** Counts each pair of `members`, which ascend, on or below the diagonal. */
function countPairs(matrix: Float64Array, n: number, members: number[]): void {
  for (let a = 0; a < members.length; a++) {
    const row = members[a] * n;
    for (let b = 0; b <= a; b++) matrix[row + members[b]]++;
  }
}
