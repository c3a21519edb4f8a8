import { NONE } from "@disjoint/internal";
import { range } from "@disjoint/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Candidate } from "../../src/estimate/candidate.js";
import { readDraws } from "../../src/estimate/draws.js";
import { LOSSES } from "../../src/estimate/losses.js";
import { anyDraws, meanLoss } from "./model.js";

test.each(Object.keys(LOSSES))("after any moves, the best subset under %s is the one that rescoring finds", (loss) => {
  const moves = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 30, size: "max" });
  fc.assert(
    fc.property(anyDraws(9), fc.integer({ min: 1, max: 9 }), moves, (draws, limit, moves) => {
      const n = draws[0].length;
      const maxSubsets = Math.min(limit, n);
      const candidate = new Candidate([...readDraws("test", draws, n)], LOSSES[loss], maxSubsets);
      const labels = Array(n).fill(0);
      candidate.assign(Int32Array.from(labels));
      for (const [item, subset] of moves.map(([a, b]) => [a % n, b % maxSubsets])) {
        const losses = range(maxSubsets).map((label) => meanLoss(loss, labels.with(item, label), draws));
        expect(losses[candidate.bestSubsetFor(item)]).toBeCloseTo(Math.min(...losses), 12);
        candidate.move(item, NONE);
        expect(losses[candidate.bestSubsetFor(item)]).toBeCloseTo(Math.min(...losses), 12);
        candidate.move(item, subset);
        labels[item] = subset;
        expect(candidate.expectedLoss()).toBeCloseTo(losses[subset], 12);
      }
      for (const item of range(n)) candidate.move(item, NONE);
      expect(candidate.cost).toBe(0);
    }),
    { numRuns: 100 },
  );
});

test("the loss stays right as the subsets outgrow the first tables", () => {
  const draws = [Array(150).fill(0), range(150).map((item) => item % 2)];
  const candidate = new Candidate([...readDraws("test", draws, 150)], LOSSES.binder, 150);
  for (const nSubsets of [64, 65, 150, 3]) {
    const labels = range(150).map((item) => item % nSubsets);
    candidate.assign(Int32Array.from(labels));
    expect(candidate.expectedLoss()).toBe(meanLoss("binder", labels, draws));
  }
});
