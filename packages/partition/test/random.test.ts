import { NOT_INDICES, range, seededRandom } from "@disjoint/internal/testing";
import { expect, test } from "vitest";
import { bell, randomPartition, rankPartition } from "../src/index.js";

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

test("bad arguments are refused", () => {
  for (const bad of NOT_INDICES) expect(() => randomPartition(bad)).toThrow(RangeError);
  for (const value of [1, -0.1, Number.NaN, "0"]) expect(() => randomPartition(3, () => value)).toThrow(RangeError);
});
