import { Clustering, clusterPairs, compare } from "@disjoint/clustering";
import { groupers, grouping, STANDARD } from "../groupers.js";
import type { Run, Suite, Workload } from "../harness/suite.js";
import { graphologyOnNamedPairs, NAMED_PAIRS, onNamedPairs } from "../named-pairs.js";

/** `size` new items, each merged as the first argument into one growing cluster. */
function merging(size: number): Workload {
  const run: Run = () => {
    const clusters = new Clustering<number>();
    for (let item = 1; item < size; item++) {
      clusters.addToNewCluster(item);
      clusters.merge(item, 0);
    }
    return { structure: clusters, answer: () => `${clusters.memberCount} in ${clusters.clusterCount}` };
  };
  const name = `merge(new, big), ${size.toLocaleString("en-US")} items`;
  return {
    name,
    elements: size,
    expected: `${size} in 1`,
    contestants: [{ name: "Clustering", origin: "disjoint", prepare: () => run }],
  };
}

const [small, big] = [merging(1e5), merging(1e6)];
const SCORES = "ARI, AMI and B-Cubed of 1,000,000 items, in twos against threes";

function prepareScores(): Run {
  const [predicted, truth] = [2, 3].map((size) => Array.from({ length: 1e6 }, (_, item) => Math.floor(item / size)));
  return () => {
    const comparison = compare(predicted, truth);
    const scores = [comparison.adjustedRand(), comparison.adjustedMutualInformation(), comparison.bCubed().f];
    return { answer: () => scores.map((score) => score.toFixed(3)).join(" ") };
  };
}

export const clustering: Suite = {
  name: "clustering",
  method: "Merging into one huge cluster, scoring plain arrays of integer labels, and clustering pairs of strings.",
  rounds: 3,
  workloads: [
    small,
    big,
    // In the limit: 4/9, 4 ln 2 / (3 ln 2 + 3 ln 3), and the harmonic mean of 5/6 and 5/9.
    {
      name: SCORES,
      expected: "0.444 0.516 0.667",
      contestants: [{ name: "compare", origin: "disjoint", prepare: prepareScores }],
    },
    grouping([groupers.unionFind]),
    {
      name: NAMED_PAIRS,
      contestants: [
        graphologyOnNamedPairs,
        onNamedPairs("clusterPairs", "disjoint", (pairs) => {
          const clusters = clusterPairs(pairs);
          return (id) => clusters.getCategory(id);
        }),
      ],
    },
  ],
  targets: [
    {
      claim: "`merge`: ten times the items, times the time",
      of: [big.name, "Clustering"],
      over: [small.name, "Clustering"],
      atMost: 25,
    },
    {
      claim: "three scores, times union-find's time on the job of `cross`",
      of: [SCORES, "compare"],
      over: [STANDARD, "union-find"],
      atMost: 0.7,
    },
    {
      claim: "`clusterPairs`, times as fast as graphology",
      of: [NAMED_PAIRS, /graphology/],
      over: [NAMED_PAIRS, "clusterPairs"],
      atLeast: 8,
    },
  ],
};
