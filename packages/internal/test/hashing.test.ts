import { expect, test } from "vitest";
import { finishHash, mixWord, newSeed } from "../src/index.js";
import { range } from "./testing.js";

const SEED = 0x3c6e_f373;

function hashOf(words, seed = SEED) {
  const mixed = words.reduce((hash, word) => mixWord(hash, word, seed), seed);
  return finishHash(mixed, words.length);
}

test("seeds vary, and are odd so that multiplying loses no bit", () => {
  const seeds = range(50).map(newSeed);
  expect(new Set(seeds).size).toBeGreaterThan(40);
  expect(seeds.filter((seed) => (seed | 1) !== seed)).toEqual([]);
  expect(hashOf([1, 2], SEED + 2)).not.toBe(hashOf([1, 2]));
});

test.each([
  ["count up", (i) => [7, i]],
  ["differ in their high bits", (i) => [i << 20, 7]],
  ["differ in the top bit of each word", (i) => range(12).map((bit) => (i >> bit) << 31)],
  ["differ in length", (i) => range(i).fill(0)],
])("keys that %s spread as random ones would", (_name, wordsOf) => {
  const hashes = range(4096).map((i) => hashOf(wordsOf(i)));
  // Random hashes fill 1 - 1/e of as many slots, which is 2,589.
  expect(new Set(hashes.map((hash) => hash & 4095)).size).toBeGreaterThan(2500);
  expect(new Set(hashes.map((hash) => hash >>> 20)).size).toBeGreaterThan(2500);
});
