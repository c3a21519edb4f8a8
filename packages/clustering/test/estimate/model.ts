import { groupsOf, range, seededRandom } from "@disjoint/internal/testing";
import fc from "fast-check";

const entropy = (labels) =>
  groupsOf(labels).reduce((sum, { length }) => sum + (length / labels.length) * Math.log(labels.length / length), 0);

/** Each loss from its definition. */
export const LOSSES = {
  variationOfInformation: (a, b) => 2 * entropy(a.map((label, i) => `${label} ${b[i]}`)) - entropy(a) - entropy(b),
  binder: (a, b) =>
    a.reduce((sum, _, i) => sum + range(i).filter((j) => (a[i] === a[j]) !== (b[i] === b[j])).length, 0),
};

export const meanLoss = (loss, labels, draws) =>
  draws.reduce((sum, draw) => sum + LOSSES[loss](labels, draw), 0) / draws.length;

/** Some draws of 1 to `maxItems` items. */
export const anyDraws = (maxItems) =>
  fc.noBias(
    fc
      .tuple(fc.integer({ min: 1, max: maxItems }), fc.integer({ min: 1, max: 4 }))
      .chain(([n, highest]) =>
        fc.array(fc.array(fc.nat(highest), { minLength: n, maxLength: n }), { minLength: 1, maxLength: 8 }),
      ),
  );

/** Copies of `truth` in which each label is, with this chance, replaced by any other or a new one. */
export function noisyDraws(truth, count, chance) {
  const random = seededRandom(7);
  const bound = Math.max(...truth) + 2;
  return range(count).map(() => truth.map((label) => (random() < chance ? Math.floor(random() * bound) : label)));
}
