import { range, seededRandom } from "@disjoint/internal/testing";
import { Partition, PartitionCursor } from "@disjoint/partition";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { estimatePartition } from "../../src/index.js";
import { anyDraws, LOSSES, meanLoss, noisyDraws } from "./model.js";

describe.each(Object.keys(LOSSES))("under %s", (loss) => {
  const estimate = (draws, options) => estimatePartition(draws, { loss, random: seededRandom(1), ...options });

  test("the estimate is the best of all partitions of a small set", () => {
    fc.assert(
      fc.property(anyDraws(6), fc.constantFrom(1, 2, 3, Infinity), (draws, maxSubsets) => {
        const { labels, expectedLoss } = estimate(draws, { maxSubsets, runs: 64 });
        const all = [...Partition.iter(draws[0].length, { maxSubsets })];
        expect(all).toContainEqual(labels);
        expect(expectedLoss).toBeCloseTo(meanLoss(loss, labels, draws), 12);
        expect(expectedLoss).toBeCloseTo(Math.min(...all.map((other) => meanLoss(loss, other, draws))), 12);
      }),
      { numRuns: 100 },
    );
  });

  test("after even one run, no move of one item helps", () => {
    fc.assert(
      fc.property(anyDraws(16), fc.constantFrom(2, 4, Infinity), (draws, maxSubsets) => {
        const { labels, expectedLoss } = estimate(draws, { maxSubsets, runs: 1 });
        const targets = range(Math.min(new Set(labels).size + 1, maxSubsets));
        const moves = labels.flatMap((_, item) => targets.map((label) => labels.with(item, label)));
        expect(Math.min(...moves.map((moved) => meanLoss(loss, moved, draws)))).toBeCloseTo(expectedLoss, 12);
      }),
      { numRuns: 50 },
    );
  });

  test("it finds the four groups that no draw has", () => {
    const truth = range(120).map((item) => item % 4);
    const draws = noisyDraws(truth, 60, 0.15);
    const { labels, expectedLoss } = estimate(draws, { runs: 1 });
    expect(labels).toEqual(truth);
    expect(expectedLoss).toBeLessThan(Math.min(...draws.map((draw) => meanLoss(loss, draw, draws))));
  });

  test("draws that agree give their partition, at a loss of exactly 0", () => {
    const draws = [[7, -1, 7, 2 ** 40, -1], Uint8Array.of(1, 0, 1, 2, 0)];
    expect(estimate(draws)).toEqual({ labels: [0, 1, 0, 2, 1], expectedLoss: 0 });
    expect([estimate([[]]), estimate([[5]])].map(({ labels }) => labels)).toEqual([[], [0]]);
  });

  test("many items in small subsets need no table of items by subsets", () => {
    const truth = range(100_000).map((item) => item >> 1);
    const draws = [truth, range(100_000), truth];
    expect(estimate(draws, { runs: 1 }).labels.join()).toBe(truth.join());
  });
});

test.each([
  ["breaking up a subset", 1, "21212010 02001010 00020121 22002122 20002002"],
  ["starting from a draw", 16, "222201 122112 221111 102120 210020"],
])("%s reaches a minimum that moving single items misses", (_, runs, text) => {
  const draws = text.split(" ").map((word) => Array.from(word, Number));
  const losses = Array.from(Partition.iter(draws[0].length), (labels) =>
    meanLoss("variationOfInformation", labels, draws),
  );
  expect(estimatePartition(draws, { runs, random: seededRandom(1) }).expectedLoss).toBeCloseTo(Math.min(...losses), 12);
});

test("vague draws give one subset, though no small step leads to it", () => {
  const draws = noisyDraws(
    range(200).map((item) => item % 10),
    40,
    0.55,
  );
  expect(estimatePartition(draws, { runs: 1, random: seededRandom(1) }).labels).toEqual(Array(200).fill(0));
});

test("a seed repeats the result, and a sampler may reuse its array", () => {
  function* reusing() {
    for (const cursor = new PartitionCursor(6, { minSize: 3, maxSize: 3 }); cursor.advance(); ) yield cursor.labels;
  }
  const estimate = (draws, seed) =>
    estimatePartition(draws, { loss: "binder", maxSubsets: 2, random: seededRandom(seed) });
  const copies = [...Partition.iter(6, { minSize: 3, maxSize: 3 })];
  const estimates = range(5).map((seed) => estimate(copies, seed));
  expect(range(5).map((seed) => estimate(reusing(), seed))).toEqual(estimates);
  expect(new Set(estimates.map(({ labels }) => `${labels}`)).size).toBeGreaterThan(1);
});
