import { seededRandom } from "@disjoint/internal/testing";
import { DisjointSetForest } from "../src/index.js";

const listOf = (count, pairAt) => {
  const pairs = new Int32Array(2 * Math.floor(count));
  for (let i = 0; 2 * i < pairs.length; i++) pairs.set(pairAt(i), 2 * i);
  return pairs;
};

/** Flat pairs among `size` elements, in shapes that take each of the bulk loops and change between them. */
export function graphsOf(size, seed) {
  const random = seededRandom(seed);
  const below = (bound) => Math.floor(random() * bound);
  /** Two elements with this remainder, so that other remainders stay apart. */
  const inClass = (remainder, modulus) => [0, 1].map(() => remainder + modulus * below(Math.floor(size / modulus)));
  return {
    sparse: () => listOf(0.8 * size, () => inClass(0, 1)),
    "a giant among small sets": () =>
      listOf(4 * size, () => (random() < 0.8 ? inClass(1, 2) : inClass(2 * below(50), 100))),
    "one giant after another": () => listOf(9 * size, (i) => inClass(2 - Math.floor(i / (3 * size)), 3)),
    "two giants that meet": () => listOf(7 * size, (i) => (i < 4 * size ? inClass(+(i > 2 * size), 2) : inClass(0, 1))),
    "power law": () => listOf(3 * size, () => [0, 1].map(() => size - 1 - Math.floor(size * random() ** 4))),
    grid: () => listOf(size, (i) => [i, (i + (random() < 0.5 ? 1 : 300)) % size]),
    "runs downward, then leaps": () =>
      listOf(4 * size, (i) => (i < size - 2 ? [size - 1 - i, size - 3 - i] : inClass(0, 4))),
  };
}

/** A forest with `pairs` joined one at a time. */
export function joinedSingly(size, ...lists) {
  const forest = new DisjointSetForest(size);
  for (const pairs of lists) for (let i = 0; i < pairs.length; i += 2) forest.union(pairs[i], pairs[i + 1]);
  return forest;
}

/** The first element whose label or set size differs between two forests, or -1. */
export function firstDifference(actual, expected) {
  const labels = expected.labels();
  return actual.labels().findIndex((label, x) => label !== labels[x] || actual.sizeOf(x) !== expected.sizeOf(x));
}
