import { NOT_COUNTS, testWrongKinds } from "@disjoint/internal/testing";
import { Partition } from "@disjoint/partition";
import { expect, test } from "vitest";
import { estimatePartition, similarityMatrix } from "../../src/index.js";

testWrongKinds({
  "estimatePartition: draws": () => estimatePartition(7),
  "estimatePartition: draws[0]": () => estimatePartition([0, 0, 1]),
  "estimatePartition: options": () => estimatePartition([[0]], "binder"),
  "estimatePartition: random": () => estimatePartition([[0]], { random: 7 }),
  "similarityMatrix: draws": () => similarityMatrix(7),
  "similarityMatrix: draws[1]": () => similarityMatrix([[0], Partition.oneSubset(1)]),
});

test.each([estimatePartition, similarityMatrix])("%o names the draw that is wrong", (read) => {
  expect(() => read([])).toThrow(/at least one draw/);
  expect(() => read([[0, 0], [0]])).toThrow("draws[1] must have 2 labels, as the first draw has; got 1");
  for (const bad of [undefined, null, Number.NaN, 0.5, "0"]) {
    expect(() => read([[0], [bad]])).toThrow("draws[1][0] must be an integer");
  }
});

test("bad options are refused", () => {
  const refuses = (name, value) => expect(() => estimatePartition([[0, 1]], { [name]: value })).toThrow(`${name} must`);
  for (const loss of ["VI", "toString", null, ["binder"]]) refuses("loss", loss);
  for (const bad of [...NOT_COUNTS, 0]) {
    refuses("runs", bad);
    if (bad !== Infinity) refuses("maxSubsets", bad);
  }
  for (const value of [1, -0.1, Number.NaN, "0"]) refuses("random", () => value);
});

test("too much is refused before it is copied", () => {
  function* endless() {
    for (;;) yield [];
  }
  expect(() => similarityMatrix([{ length: 10_001 }])).toThrow(/0 to 10000;/);
  expect(() => estimatePartition([{ length: 1e7 + 1 }])).toThrow(/0 to 10000000;/);
  expect(() => estimatePartition(Array(10_001).fill(new Int32Array(10_000)))).toThrow(/at most 100000000 labels/);
  expect(() => estimatePartition(endless())).toThrow(/number of draws .* 1 to 1000000;/);
});
