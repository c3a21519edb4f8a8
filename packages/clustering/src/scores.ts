import { describe, INSPECT } from "@disjoint/internal";
import type { Comparison, PrecisionRecall } from "./comparison.js";
import type { Contingency } from "./contingency.js";
import { countSizes, expectedXLogX, pairsAmong, type SizeCounts, sumOver, xLogX } from "./size-counts.js";

/** One quantity, taken over the predicted clusters, the true ones, and the overlaps of the two. */
interface Three<T> {
  predicted: T;
  truth: T;
  both: T;
}

/** The {@link Comparison} over a table whose rows are the predicted clusters. No row or column is empty. */
export class Scores implements Comparison {
  readonly #table: Contingency;
  readonly #n: number;
  #sizeCounts: Three<SizeCounts> | undefined;

  constructor(table: Contingency, n: number) {
    this.#table = table;
    this.#n = n;
  }

  bCubed(alpha = 0.5): PrecisionRecall {
    if (typeof alpha !== "number" || !(alpha >= 0 && alpha <= 1)) {
      throw new RangeError(`bCubed: alpha must be a number from 0 to 1; got ${describe(alpha)}`);
    }
    if (this.#identical) return { precision: 1, recall: 1, f: 1 };
    const { counts, rows, columns, rowSizes, columnSizes } = this.#table;
    const precision = sumOfShares(counts, rows, rowSizes) / this.#n;
    const recall = sumOfShares(counts, columns, columnSizes) / this.#n;
    return { precision, recall, f: clamp(1 / (alpha / precision + (1 - alpha) / recall)) };
  }

  pairwise(): PrecisionRecall {
    const { predicted, truth, both } = this.#sum(pairsAmong);
    return { precision: share(both, predicted), recall: share(both, truth), f: share(2 * both, predicted + truth) };
  }

  rand(): number {
    const { predicted, truth, both } = this.#sum(pairsAmong);
    return this.#identical ? 1 : 1 - (predicted - both + (truth - both)) / pairsAmong(this.#n);
  }

  adjustedRand(): number {
    if (this.#identical) return 1;
    const pairs = this.#sum(pairsAmong);
    // The products pass 2^53 from some 14,000 items on, and nearly cancel.
    const [predicted, truth, both, all] = [pairs.predicted, pairs.truth, pairs.both, pairsAmong(this.#n)].map(BigInt);
    return Number(2n * (both * all - predicted * truth)) / Number((predicted + truth) * all - 2n * predicted * truth);
  }

  fowlkesMallows(): number {
    const { precision, recall } = this.pairwise();
    return Math.sqrt(precision * recall);
  }

  mutualInformation(): number {
    const { predicted, truth, both } = this.#entropies();
    return clamp(predicted - both + truth, Math.min(predicted, truth));
  }

  normalizedMutualInformation(): number {
    const { predicted, truth } = this.#entropies();
    return share(2 * this.mutualInformation(), predicted + truth);
  }

  adjustedMutualInformation(): number {
    if (this.#identical) return 1;
    const sizes = this.#sizes();
    // The information is log n + (both - predicted - truth) / n in these sums, of which chance moves only `both`.
    // Cancelling the rest on paper keeps precision where nearly every cluster is a singleton.
    const { predicted, truth, both } = this.#sum(xLogX);
    const expected = sumOver(sizes.predicted, (a) => sumOver(sizes.truth, (b) => expectedXLogX(a, b, this.#n)));
    return Math.min(1, (both - expected) / ((predicted + truth) / 2 - expected));
  }

  variationOfInformation(): number {
    const { predicted, truth, both } = this.#entropies();
    return Math.max(0, both - predicted + (both - truth));
  }

  homogeneity(): number {
    return share(this.mutualInformation(), this.#entropies().truth);
  }

  completeness(): number {
    return share(this.mutualInformation(), this.#entropies().predicted);
  }

  vMeasure(): number {
    return this.normalizedMutualInformation();
  }

  [INSPECT](): string {
    return `Comparison(${this.#n} items, ${this.#table.rowSizes.length} predicted and ${this.#table.columnSizes.length} true clusters)`;
  }

  get #identical(): boolean {
    const { counts, rowSizes, columnSizes } = this.#table;
    return counts.length === rowSizes.length && counts.length === columnSizes.length;
  }

  #sizes(): Three<SizeCounts> {
    const { counts, rowSizes, columnSizes } = this.#table;
    this.#sizeCounts ??= { predicted: countSizes(rowSizes), truth: countSizes(columnSizes), both: countSizes(counts) };
    return this.#sizeCounts;
  }

  #sum(term: (size: number) => number): Three<number> {
    const { predicted, truth, both } = this.#sizes();
    return { predicted: sumOver(predicted, term), truth: sumOver(truth, term), both: sumOver(both, term) };
  }

  #entropies(): Three<number> {
    return this.#sum((size) => (size / this.#n) * Math.log(this.#n / size));
  }
}

/** For each item, the share of its cluster that is in its cell, summed. */
function sumOfShares(counts: Int32Array, clusters: Int32Array, sizes: Int32Array): number {
  let sum = 0;
  for (let cell = 0; cell < counts.length; cell++) sum += counts[cell] * (counts[cell] / sizes[clusters[cell]]);
  return sum;
}

/** `part / whole`, and 1 if there is nothing to get right. */
function share(part: number, whole: number): number {
  return whole === 0 ? 1 : clamp(part / whole);
}

function clamp(value: number, max = 1): number {
  return Math.min(max, Math.max(0, value));
}
