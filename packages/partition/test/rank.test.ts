import { range } from "@disjoint/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bell, countPartitions, Partition, rankPartition, unrankPartition } from "../src/index.js";
import { anyLimits, everyPartition, meets } from "./model.js";

test("ranks are positions in the sequence, under any limits", () => {
  const everything = range(7).map(everyPartition);
  fc.assert(
    fc.property(fc.noBias(fc.nat(6)), anyLimits, (n, limits) => {
      const allowed = everything[n].filter((labels) => meets(labels, limits));
      const ranks = range(allowed.length).map(BigInt);
      expect(allowed.map((labels) => rankPartition(labels, limits))).toEqual(ranks);
      expect(ranks.map((rank) => unrankPartition(n, rank, limits))).toEqual(allowed);
      expect(() => unrankPartition(n, BigInt(allowed.length), limits)).toThrow(RangeError);
      for (const labels of everything[n].filter((labels) => !meets(labels, limits))) {
        expect(() => rankPartition(labels, limits)).toThrow(/must meet the limits|no partition of/);
      }
    }),
  );
});

test.each([{}, { minSubsets: 5, maxSubsets: 9 }, { minSize: 2, maxSize: 7, maxSubsets: 12 }])(
  "ranks of 40 items under %o come back",
  (limits) => {
    const ranks = fc.bigInt(0n, countPartitions(40, limits) - 1n);
    fc.assert(
      fc.property(ranks, (rank) => rankPartition(unrankPartition(40, rank, limits), limits) === rank),
      { numRuns: 50 },
    );
  },
);

test("both still serve as callbacks, which are also passed an index", () => {
  const ranks = range(Number(bell(4))).map(BigInt);
  expect([Array.from(Partition.iter(4), rankPartition), everyPartition(4).map(rankPartition)]).toEqual([ranks, ranks]);
  expect(ranks.map(unrankPartition.bind(null, 4))).toEqual(everyPartition(4));
});

test("a refusal says which limits were not met, and by what", () => {
  expect(() => rankPartition([0, 0, 0, 1], { minSize: 2 })).toThrow("{ minSize: 2 }; got subsets of sizes [3,1]");
  expect(() => unrankPartition(4, 4n, { minSize: 2 })).toThrow("from 0n to 3n; got 4n");
  expect(() => unrankPartition(3, 0n, { minSubsets: Infinity })).toThrow("3 items meets { minSubsets: Infinity }");
  expect(() => unrankPartition(101, 0n, { minSize: 2 })).toThrow(/0 to 100;/);
  expect(() => rankPartition(Array(101).fill(0), { minSize: 2 })).toThrow(/0 to 100;/);
});
