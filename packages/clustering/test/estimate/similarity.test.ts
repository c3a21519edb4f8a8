import { range } from "@disjoint/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { similarityMatrix } from "../../src/index.js";
import { anyDraws } from "./model.js";

test("each entry is the share of draws that pair its two items", () => {
  fc.assert(
    fc.property(anyDraws(9), (draws) => {
      const items = range(draws[0].length);
      const share = (i, j) => draws.filter((draw) => draw[i] === draw[j]).length / draws.length;
      const expected = Float64Array.from(items.flatMap((i) => items.map((j) => share(i, j))));
      expect(similarityMatrix(draws.values())).toEqual(expected);
    }),
  );
});

test("no items give no entries", () => {
  expect(similarityMatrix([[], []])).toEqual(new Float64Array(0));
});
