import { Clustering, clusterPairs, compare, Linkage, type PrecisionRecall } from "@disjoint/clustering";
import type { Contestant, Workload } from "./harness/suite.js";
import { seeded } from "./inputs.js";

/** The names of the two contestants of {@link choosingThreshold}. */
export const [ONE_THRESHOLD, EVERY_THRESHOLD] = ["clusterPairs and compare, once", "Linkage and sweep"];

/** The threshold at which the two must agree. */
const CHECKED = 0.5;

interface Job {
  items: number[];
  pairs: [number, number, number][];
  truth: Clustering<number>;
}

/**
 * True clusters of four, and twice as many pairs as items. Half the pairs lie within a true cluster and tend to score
 * high. The others are random and tend to score low, so the loosest threshold leaves one giant cluster.
 */
function jobOf(size: number): Job {
  const random = seeded();
  const below = (bound: number): number => Math.floor(random() * bound);
  const items = Array.from({ length: size }, (_, item) => item);
  const pairs = Array.from({ length: 2 * size }, (_, row): [number, number, number] => {
    const [item, lean] = [below(size), Math.max(below(1000), below(1000))];
    return row % 2 ? [item, item ^ (1 + below(3)), lean / 1000] : [item, below(size), (999 - lean) / 1000];
  });
  return { items, pairs, truth: Clustering.fromEntries(items.map((item) => [item, item >> 2])) };
}

/** Scores at one threshold, against scores at all 1,000. Both start from the pairs. */
export function choosingThreshold(size: number): Workload {
  const contestant = (name: string, score: (job: Job) => PrecisionRecall[]): Contestant => ({
    name,
    origin: "disjoint",
    prepare() {
      const job = jobOf(size);
      return () => {
        const scores = score(job);
        return { answer: () => scores.map(({ f }) => f.toFixed(9)).join(" ") };
      };
    },
  });
  return {
    name: `${size.toLocaleString("en-US")} items, ${(2 * size).toLocaleString("en-US")} pairs, 1,000 scores`,
    contestants: [
      contestant(ONE_THRESHOLD, ({ items, pairs, truth }) => {
        const comparison = compare(clusterPairs(pairs, { items, threshold: CHECKED }), truth);
        return [comparison.bCubed(), comparison.pairwise()];
      }),
      contestant(EVERY_THRESHOLD, ({ items, pairs, truth }) => {
        const steps = new Linkage(pairs, { items }).sweep(truth);
        const { bCubed, pairwise } = steps.findLast((step) => step.threshold >= CHECKED) ?? steps[0];
        return [bCubed, pairwise];
      }),
    ],
  };
}
