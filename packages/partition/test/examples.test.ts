import { runExample } from "@disjoint/internal/testing";
import { expect, test } from "vitest";

test("the sampler spends most of its time at the three sources", () => {
  expect(runExample("gibbs")).toMatch(/^0 1 2 0 1 2 0 1 2 {2}[4-9]\d%\n/);
});

test("the search packs all 248 with no crate above 63", () => {
  const [heading, ...crates] = runExample("best-grouping").trim().split("\n");
  const weights = crates.map((crate) => crate.split(" + ").reduce((sum, weight) => sum + Number(weight), 0));
  expect(heading).toBe("best of 211750 packings: the heaviest crate weighs 63");
  expect([Math.max(...weights), weights.reduce((a, b) => a + b)]).toEqual([63, 248]);
});
