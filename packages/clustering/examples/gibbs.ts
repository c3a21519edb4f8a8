// A Gibbs sampler for a Dirichlet process mixture: which of these measurements come from one source?
import { estimatePartition } from "@disjoint/clustering";
import { Partition } from "@disjoint/partition";

const data = [-5.2, 0.1, 6.3, -4.7, 0.4, 5.8, -5.1, -0.3, 6.1];
const CONCENTRATION = 1;
const NOISE_VARIANCE = 0.25;
const PRIOR_VARIANCE = 25;

/** The density of `x` in a subset that has `count` values with this `sum`. */
function predictive(x: number, count: number, sum: number): number {
  const meanVariance = 1 / (1 / PRIOR_VARIANCE + count / NOISE_VARIANCE);
  const variance = meanVariance + NOISE_VARIANCE;
  return Math.exp(-((x - (meanVariance * sum) / NOISE_VARIANCE) ** 2) / (2 * variance)) / Math.sqrt(variance);
}

function pick(weights: number[]): number {
  let rest = Math.random() * weights.reduce((a, b) => a + b);
  for (const [index, weight] of weights.entries()) {
    rest -= weight;
    if (rest < 0) return index;
  }
  return weights.length - 1;
}

const partition = Partition.singletonSubsets(data.length);
/** The sum of each subset's values, by label. */
const sums = [...data];
const draws: number[][] = [];
const SWEEPS = 5000;

for (let sweep = 0; sweep < SWEEPS; sweep++) {
  for (const [item, x] of data.entries()) {
    sums[partition.labelOf(item) as number] -= x;
    partition.removeCleanAndRelabel(item, (emptied, moved) => {
      sums[emptied] = sums[moved];
      sums.pop();
    });
    const weights = partition.subsets().map(({ nItems }, label) => nItems * predictive(x, nItems, sums[label]));
    const label = pick([...weights, CONCENTRATION * predictive(x, 0, 0)]);
    if (label < partition.nSubsets) partition.addWithIndex(item, label);
    else partition.add(item);
    sums[label] = (sums[label] ?? 0) + x;
  }
  draws.push(partition.labelsViaCopying());
}

const visits = new Map<string, number>();
for (const draw of draws) {
  const sample = String(Partition.from(draw));
  visits.set(sample, (visits.get(sample) ?? 0) + 1);
}
for (const [sample, count] of [...visits].sort((a, b) => b[1] - a[1]).slice(0, 3)) {
  console.log(`${sample}  ${Math.round((100 * count) / SWEEPS)}%`);
}

// With more than a few items no draw comes twice, so counting visits cannot pick one. An estimate still can.
const { labels, expectedLoss } = estimatePartition(draws);
console.log(`estimate: ${labels.join(" ")}, with a mean loss of ${expectedLoss.toFixed(2)} nats`);
