import { runExample } from "@disjoint/internal/testing";
import { expect, test } from "vitest";

test("deduplicate chooses a threshold on a sample, and the next day keeps its ids and skips the retired one", () => {
  const output = runExample("deduplicate");
  expect(output).toMatch(/0\.48 +6 +1\.00 +1\.00 +<- best\n0\.36 +5 +0\.87/);
  expect(output).toContain("retiring id 5");
  expect(output).toContain("4  wool blanket grey | wool throw, gray | +grey wool blanket\n6  +oak bookshelf");
});

test("the sampler spends most of its time at the three sources, and ends with them as its estimate", () => {
  const output = runExample("gibbs");
  expect(output).toMatch(/^0 1 2 0 1 2 0 1 2 {2}[4-9]\d%\n/);
  expect(output).toMatch(/\nestimate: 0 1 2 0 1 2 0 1 2, with a mean loss of 0\.\d\d nats\n$/);
});
