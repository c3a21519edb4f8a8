import { NOT_INDICES, range, seededRandom } from "@disjoint/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bell, countPartitions, Partition, randomPartition, rankPartition } from "../src/index.js";
import { anyLimits, meets } from "./model.js";

test("the 52 partitions of five items are equally likely", () => {
  const random = seededRandom(1);
  const counts = Array(52).fill(0);
  for (const _ of range(52_000)) counts[Number(rankPartition(randomPartition(5, random)))]++;
  // The 99.9th percentile of chi-squared with 51 degrees of freedom.
  expect(counts.reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0)).toBeLessThan(88);
});

test("at 1,000 items the number of subsets has the exact mean and variance", () => {
  const ratio = (n) => Number((bell(n) * 10n ** 9n) / bell(1000)) / 1e9;
  const [mean, variance] = [ratio(1001) - 1, ratio(1002) - ratio(1001) ** 2 - 1];
  const random = seededRandom(2);
  const errors = range(4000).map(() => new Set(randomPartition(1000, random)).size - mean);
  expect(Math.abs(errors.reduce((a, b) => a + b) / 4000)).toBeLessThan(3.3 * Math.sqrt(variance / 4000));
  expect(errors.reduce((sum, error) => sum + error ** 2, 0) / 4000 / variance).toBeCloseTo(1, 1);
});

test("the extremes of size and of the generator", () => {
  expect([randomPartition(0), randomPartition(1)]).toEqual([[], [0]]);
  for (const value of [0, 1 - 2 ** -53]) expect(randomPartition(300, () => value)).toEqual(Array(300).fill(0));
  expect(randomPartition(1_000_000, seededRandom(3))).toHaveLength(1_000_000);
});

/** A generator whose draws spell out `numerator / denominator`, 16 bits at a time. */
function digitsOf(numerator, denominator) {
  return () => {
    const scaled = numerator << 16n;
    numerator = scaled % denominator;
    return Number(scaled / denominator) / 2 ** 16;
  };
}

test("under limits, each partition takes an equal share of the generator's range", () => {
  fc.assert(
    fc.property(fc.noBias(fc.nat(7)), anyLimits, (n, limits) => {
      const expected = Array.from(Partition.iter(n, limits), String);
      const total = BigInt(expected.length);
      if (total === 0n) return void expect(() => randomPartition(n, Math.random, limits)).toThrow(/no partition of/);
      if (total === bell(n)) return;
      // A hair inside either end of each share.
      const parts = 10n ** 30n;
      const [starts, ends] = [1n, parts - 1n].map((offset) =>
        expected.map((_, i) => `${randomPartition(n, digitsOf(BigInt(i) * parts + offset, total * parts), limits)}`),
      );
      expect(starts).toEqual(ends);
      expect(starts.sort()).toEqual(expected.sort());
    }),
  );
});

test.each([{ minSize: 2, maxSize: 6 }, { maxSubsets: 30 }])(
  "150 items under %o have the exact mean subsets",
  (limits) => {
    const total = countPartitions(150, limits);
    const shares = range(1 + (limits.maxSubsets ?? 75)).map(
      (k) => Number((countPartitions(150, { ...limits, minSubsets: k, maxSubsets: k }) * 10n ** 9n) / total) / 1e9,
    );
    const mean = shares.reduce((sum, share, k) => sum + share * k, 0);
    const variance = shares.reduce((sum, share, k) => sum + share * (k - mean) ** 2, 0);
    const random = seededRandom(4);
    const draws = range(500).map(() => randomPartition(150, random, limits));
    expect(draws.filter((labels) => !meets(labels, limits))).toEqual([]);
    const observed = draws.reduce((sum, labels) => sum + new Set(labels).size, 0) / 500;
    expect(Math.abs(observed - mean)).toBeLessThan(3.3 * Math.sqrt(variance / 500));
  },
);

test("a generator that is stuck on the edge of two shares does not hang", () => {
  expect(new Set(randomPartition(3, () => 1 / 3, { minSubsets: 2, maxSubsets: 2 })).size).toBe(2);
});

test("limits that rule nothing out change nothing, at any size", () => {
  expect(randomPartition(5000, seededRandom(5), { minSize: 1 })).toEqual(randomPartition(5000, seededRandom(5)));
});

test("too many items for their limits are refused", () => {
  expect(() => randomPartition(1001, Math.random, { minSize: 2 })).toThrow(/0 to 1000;/);
  expect(() => randomPartition(2001, Math.random, { maxSubsets: 2 })).toThrow(/0 to 2000;/);
});

test("bad arguments are refused", () => {
  for (const bad of NOT_INDICES) expect(() => randomPartition(bad)).toThrow(RangeError);
  for (const value of [1, -0.1, Number.NaN, "0"]) expect(() => randomPartition(3, () => value)).toThrow(RangeError);
});
