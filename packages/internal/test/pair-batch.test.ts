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

test("lists of pairs arrive whole and in order, and never more than a batch at once", () => {
  const batches = [];
  const batch = new PairBatch({ size: 0, add() {}, unionAll: (pairs) => batches.push(pairs.slice()) });
  const ends = Int32Array.from({ length: 1_000_000 }, (_, i) => i);
  for (let turn = 0; turn < 3; turn++) batch.addAll(ends, 400_000, 1);
  batch.flush(1);
  expect(batches.map((pairs) => [pairs.length / 2, pairs[0], pairs.at(-1)])).toEqual([
    [800_000, 0, 799_999],
    [400_000, 0, 799_999],
  ]);
});
