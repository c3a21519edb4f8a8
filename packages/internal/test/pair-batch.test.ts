import { expect, test } from "vitest";
import { PairBatch } from "../src/index.js";

test("every pair arrives once, in bounded batches, after its elements", () => {
  const batches = [];
  const forest = {
    size: 0,
    add(count) {
      this.size += count;
    },
    unionAll(pairs) {
      batches.push([pairs.length / 2, pairs[0], pairs.at(-1), this.size]);
    },
  };
  const batch = new PairBatch(forest);
  const full = 2 ** 20;
  for (let a = 0; a < full + 5; a++) batch.add(a, a + 1, a + 2);
  expect(batch.flush(2 * full)).toBe(forest);
  expect(batches).toEqual([
    [full, 0, full, full + 1],
    [5, full, full + 5, 2 * full],
  ]);
});
