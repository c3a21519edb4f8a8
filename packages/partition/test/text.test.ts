import { range } from "@disjoint/internal/testing";
import { expect, test } from "vitest";
import { printNumbers } from "../src/editing/text.js";
import { Partition } from "../src/index.js";

test("a subset reads as all its items", () => {
  expect(Partition.parse("2 0 0").subsets().map(String)).toEqual(["{1, 2}", "{}", "{0}"]);
  expect(`${Partition.oneSubset(100).subset(0)}`).toBe(`{${range(100).join(", ")}}`);
});

test("a long partition's string has every label", () => {
  expect(`${Partition.singletonSubsets(140_000)}`).toBe(range(140_000).join(" "));
});

test("a text too long for a string is refused with its exact length", () => {
  const numbers = Int32Array.of(-1, 0, 9, 10, 99_999_999);
  const separator = " ".repeat(2 ** 27);
  expect(() => printNumbers("{", numbers, separator, "}")).toThrow(
    new RangeError(`toString: at most 536870888 characters fit in a string; this needs ${2 ** 29 + 15}`),
  );
});
