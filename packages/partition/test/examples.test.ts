import { runExample } from "@disjoint/internal/testing";
import { expect, test } from "vitest";

test("the search packs all 248 with no crate above 63", () => {
  const [heading, ...crates] = runExample("best-grouping").trim().split("\n");
  const weights = crates.map((crate) => crate.split(" + ").reduce((sum, weight) => sum + Number(weight), 0));
  expect(heading).toBe("best of 211750 packings: the heaviest crate weighs 63");
  expect([Math.max(...weights), weights.reduce((a, b) => a + b)]).toEqual([63, 248]);
});
