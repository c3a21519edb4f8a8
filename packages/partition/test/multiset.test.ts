import { groupsOf, range } from "@disjoint/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { multisetPartitions } from "../src/index.js";
import { anyLimits, everyPartition, meets } from "./model.js";

const spell = (subsets) =>
  subsets
    .map((subset) => subset.toSorted().join(""))
    .sort()
    .join("|");

test("each grouping of the positions comes once, under any limits", () => {
  const everything = range(9).map(everyPartition);
  const words = fc.noBias(fc.array(fc.constantFrom(..."aaabbcde"), { maxLength: 8 }));
  fc.assert(
    fc.property(words, anyLimits, (items, limits) => {
      const expected = everything[items.length]
        .filter((labels) => meets(labels, limits))
        .map((labels) => spell(groupsOf(labels).map((group) => group.map((position) => items[position]))));
      const actual = [...multisetPartitions(items, limits)];
      expect(actual.map(spell).sort()).toEqual([...new Set(expected)].sort());
      expect(actual.map(({ length }) => length)).toEqual(actual.map(({ length }) => length).sort());
    }),
    { numRuns: 500 },
  );
});

test("the counts are those of integer partitions, of set partitions, and in between", () => {
  const counts = ["a".repeat(30), "abcdefgh", "aabbccdd", ""].map((word) => [...multisetPartitions(word)].length);
  expect(counts).toEqual([5604, 4140, 712, 1]);
});

test("rare groupings, and the first of very many, come at once", () => {
  expect([...multisetPartitions("ab".repeat(5000), { minSubsets: 9999 })]).toHaveLength(4);
  expect([...multisetPartitions("ab".repeat(200), { minSize: 2, maxSize: 2 })]).toHaveLength(101);
  expect([...multisetPartitions(range(10_000), { maxSize: 1 })]).toEqual([range(10_000).map((item) => [item])]);
  expect([...multisetPartitions(range(101), { minSize: 2, maxSize: 2 })]).toEqual([]);
  expect(multisetPartitions(range(10_000)).next().value).toEqual([range(10_000)]);
});

test("items compare as Map keys, and are read at the call", () => {
  const items = [Number.NaN, {}, Number.NaN, {}, undefined];
  const groupings = multisetPartitions(items, { maxSubsets: 1 });
  const expected = [[[Number.NaN, Number.NaN, items[1], items[3], undefined]]];
  items.length = 0;
  expect([...groupings]).toEqual(expected);
  expect(
    [
      [Number.NaN, Number.NaN, Number.NaN],
      [{}, {}, {}],
    ].map((three) => [...multisetPartitions(three)].length),
  ).toEqual([3, 5]);
});

test("no two subsets share an array", () => {
  const subsets = [...multisetPartitions("aaaa")].flat();
  expect(new Set(subsets).size).toBe(subsets.length);
});

test("a bad limit and endless items are refused at the call", () => {
  function* endless() {
    for (;;) yield 0;
  }
  expect(() => multisetPartitions("ab", { minSize: -1 })).toThrow(/minSize/);
  expect(() => multisetPartitions(endless())).toThrow(/at most 10000 items/);
});
