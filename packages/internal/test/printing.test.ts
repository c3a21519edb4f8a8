import { expect, test } from "vitest";
import { describe, printSet } from "../src/index.js";
import { range } from "./testing.js";

test("a description tells look-alikes apart", () => {
  expect([1, "1", 1n, [1], null, undefined, Number.NaN].map(describe).join(" ")).toBe(
    '1 "1" 1n [1] null undefined NaN',
  );
});

test("any value can be described, briefly", () => {
  const cyclic = {};
  cyclic.self = cyclic;
  const awkward = [cyclic, Object.create(null), Symbol("s"), () => 1, [1n], "x".repeat(999), new Int32Array(1e7)];
  for (const value of awkward) expect(describe(value)).toMatch(/^.{2,61}$/);
});

test("a long set is cut", () => {
  expect(printSet(range(24))).toMatch(/22, 23}$/);
  expect(printSet(range(25))).toMatch(/22, 23, …}$/);
});
