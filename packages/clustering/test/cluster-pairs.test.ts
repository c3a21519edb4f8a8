import { range } from "@disjoint/internal/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { clusterPairs } from "../src/index.js";

const canonical = (groups) => groups.map((group) => group.map(positionOf).sort().join()).sort();

function breaksRule(group, { maxSize = Infinity, cannotLink = [], sourceOf }) {
  const sources = group.map((item) => sourceOf?.(item)).filter((source) => source !== undefined);
  return (
    group.length > maxSize ||
    new Set(sources).size < sources.length ||
    cannotLink.some((pair) => pair.every((item) => group.includes(item)))
  );
}

// In the order that breaks ties.
const ITEMS = [2, 10, 30, Number.NaN, 2n, "10", "2", "a", "b", "c"];
const positionOf = (item) => ITEMS.findIndex((other) => Object.is(other, item));
const item = fc.constantFrom(...ITEMS);
const pairs = fc.array(fc.tuple(item, item, fc.constantFrom(undefined, 0, 0.5, 0.5, 1)), {
  maxLength: 16,
  size: "max",
});
const options = fc.record(
  {
    threshold: fc.constantFrom(0, 0.5, Infinity),
    maxSize: fc.integer({ min: 1, max: 5 }),
    cannotLink: fc.array(fc.uniqueArray(item, { minLength: 2, maxLength: 2 }), { maxLength: 4 }),
    sourceOf: fc.constant((item) => [0, 1, 2, undefined][positionOf(item) % 4]),
  },
  { requiredKeys: [] },
);

test("it links best first, breaks no rule, and ignores the order of rows and sides", () => {
  const cases = pairs.chain((pairs) =>
    fc.tuple(fc.constant(pairs), fc.shuffledSubarray(pairs, { minLength: pairs.length })),
  );
  fc.assert(
    fc.property(cases, options, ([pairs, shuffled], options) => {
      let groups = [...new Set(pairs.flatMap((pair) => pair.slice(0, 2)))].map((item) => [item]);
      const links = pairs
        .filter(([, , score = Infinity]) => score >= (options.threshold ?? 0))
        .map(([a, b, score = 9]) => [9 - score, ...[positionOf(a), positionOf(b)].sort()])
        .sort((x, y) => x[0] - y[0] || x[1] - y[1] || x[2] - y[2]);
      for (const [, a, b] of links) {
        const touched = groups.filter((group) => group.includes(ITEMS[a]) || group.includes(ITEMS[b]));
        if (!breaksRule(touched.flat(), options))
          groups = [...groups.filter((group) => !touched.includes(group)), touched.flat()];
      }
      const flipped = shuffled.map(([a, b, score], row) => (row % 2 ? [a, b, score] : [b, a, score]));
      for (const rows of [pairs, flipped]) {
        const clustering = clusterPairs(rows.values(), options);
        expect(canonical(clustering.groups())).toEqual(canonical(groups));
        expect([...clustering.getClusters().keys()]).toEqual(range(groups.length));
      }
    }),
    { numRuns: 500 },
  );
});

test.each([{}, { maxSize: Infinity }])("listed items come first, and keyOf lasts (%o)", (rules) => {
  const keyOf = (name) => name.toLowerCase();
  const clustering = clusterPairs(
    [
      ["B", "a"],
      ["c", "d", 0.1],
    ],
    { items: "zb", threshold: 0.5, keyOf, ...rules },
  );
  expect([clustering.groups(), clustering.getCategory("A"), clustering.addToNewCluster("n").value]).toEqual([
    [["z"], ["b", "a"], ["c"], ["d"]],
    1,
    4,
  ]);
});

test("keyOf is asked once for each mention of an item, and orders ties", () => {
  const [c, b, a] = [..."cba"].map((id) => ({ id }));
  const keyOf = vi.fn((record) => record.id);
  const pairs = [
    [c, b],
    [b, a],
  ];
  clusterPairs(pairs, { keyOf });
  expect(keyOf.mock.calls).toEqual([[c], [b], [b], [a]]);
  expect(clusterPairs(pairs, { keyOf, maxSize: 2 }).groups()).toEqual([[c], [b, a]]);
  expect(clusterPairs(pairs, { maxSize: 2 }).groups()).toEqual([[c, b], [a]]);
});

test("a forbidden pair with an absent item forbids nothing", () => {
  const cannotLink = [
    ["a", "x"],
    ["x", "b"],
    ["x", "x"],
  ];
  expect(clusterPairs([["a", "b"]], { cannotLink }).groups()).toEqual([["a", "b"]]);
});

test("large clusters with one source in common stay apart, however often they are linked", () => {
  const chain = (start) => range(49).map((i) => [start + i, start + i + 1, 1]);
  const across = range(50).flatMap((i) => [
    [i, 50 + i, 0.5],
    [50 + i, 100 + i, 0.4],
  ]);
  const clustering = clusterPairs([...chain(0), ...chain(50), ...chain(100), ...across], {
    sourceOf: (item) => (item === 99 ? 49 : item),
  });
  expect(clustering.groups().map((group) => group.length)).toEqual([50, 100]);
});

test("the tags of two large clusters are compared once, however often they are linked", () => {
  const chains = range(400).flatMap((item) => (item % 200 === 0 ? [] : [[item - 1, item, 1]]));
  const probesWith = (links) => {
    const has = vi.spyOn(Set.prototype, "has");
    const across = range(links).map((i) => [i, 200 + i, 0]);
    clusterPairs([...chains, ...across], { sourceOf: (item) => (item === 399 ? 100 : item) });
    const probes = has.mock.calls.length;
    has.mockRestore();
    return probes;
  };
  expect(probesWith(200)).toBe(probesWith(1));
});

test("bad input is refused", () => {
  for (const rules of [{}, { maxSize: 2 }]) {
    for (const score of [Number.NaN, "1", null]) {
      expect(() => clusterPairs([["a", "b", score]], rules)).toThrow(/score of "a" and "b"/);
      expect(() => clusterPairs([], { threshold: score, ...rules })).toThrow(RangeError);
    }
    for (const pair of ["ab", ["a"], null]) expect(() => clusterPairs([pair], rules)).toThrow(/two items/);
  }
  for (const maxSize of [0, 1.5, "2", null]) expect(() => clusterPairs([], { maxSize })).toThrow(RangeError);
  expect(() => clusterPairs([["a", "b"]], { cannotLink: [["a", "a"]] })).toThrow(/"a" twice/);
});
