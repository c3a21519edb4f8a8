/**
 * Canonical labels of a uniform partition of `n` items, by Stam's method: pick a number of urns by the terms of
 * Dobiński's formula, then drop each item in any of them. Calls `draw` `n + 1` times.
 */
export function dropInUrns(n: number, draw: () => number): number[] {
  const urns = pickUrnCount(n, draw());
  const labelOfUrn = new Int32Array(urns).fill(-1);
  const labels: number[] = [];
  for (let used = 0; labels.length < n; ) {
    const urn = Math.floor(draw() * urns);
    if (labelOfUrn[urn] < 0) labelOfUrn[urn] = used++;
    labels.push(labelOfUrn[urn]);
  }
  return labels;
}

/** Weights this far below the largest are lost in rounding. */
const NEGLIGIBLE = 1e-20;

/** The `quantile` of k under weights k^n / k!. They are taken relative to the largest, so nothing overflows. */
function pickUrnCount(n: number, quantile: number): number {
  const ratioAfter = (k: number): number => Math.exp(n * Math.log1p(1 / k) - Math.log(k + 1));
  let k = 1;
  while (ratioAfter(k) > 1) k++;
  let weight = 1;
  while (k > 1 && weight > NEGLIGIBLE) weight /= ratioAfter(--k);
  const first = k;
  const sums = [weight];
  while (ratioAfter(k) > 1 || weight > NEGLIGIBLE) {
    weight *= ratioAfter(k++);
    sums.push(sums[sums.length - 1] + weight);
  }
  const target = quantile * sums[sums.length - 1];
  return first + sums.findIndex((sum) => sum >= target);
}
