import { runExample } from "@disjoint/internal/testing";
import { expect, test } from "vitest";

test("deduplicate trades precision for recall, and keeps its ids", () => {
  const output = runExample("deduplicate");
  expect(output).toMatch(/0\.2 +3 +0\.59 +1\.00 .*\n0\.45 +5 +1\.00 +1\.00 .*\n0\.7 +7 +1\.00 +0\.78/);
  expect(output).toContain("- -> 5  oak bookshelf\n  - -> 4  grey wool blanket\n  4 -> 4  wool blanket grey");
});
