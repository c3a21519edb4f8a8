import { inspect } from "node:util";
import { NOT_COUNTS, NOT_INDICES, range, readCases } from "@disjoint/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  bell,
  countPartitions,
  multisetPartitions,
  Partition,
  PartitionCursor,
  randomPartition,
  rankPartition,
  stirling2,
  unrankPartition,
} from "../src/index.js";
import { anyLimits, everyPartition, meets } from "./model.js";

const spell = (partitions) => Array.from(partitions, (labels) => labels.join(""));

function walk(nItems, options) {
  const cursor = new PartitionCursor(nItems, options);
  const seen = [];
  while (cursor.advance()) {
    const changed = seen.length > 0 ? cursor.labels.findIndex((label, item) => label !== seen.at(-1)[item]) : 0;
    if (cursor.changedFrom !== changed) expect.unreachable(`changedFrom at ${cursor.labels}`);
    seen.push([...cursor.labels]);
  }
  expect(cursor.advance()).toBe(false);
  return seen;
}

test("listing, counting and sharding agree with brute force under any limits", () => {
  const everything = range(9).map(everyPartition);
  fc.assert(
    fc.property(fc.noBias(fc.nat(8)), anyLimits, fc.integer({ min: 1, max: 12 }), (n, limits, count) => {
      const expected = spell(everything[n].filter((labels) => meets(labels, limits)));
      expect(countPartitions(n, limits)).toBe(BigInt(expected.length));
      expect([spell([...Partition.iter(n, limits)]), spell(walk(n, limits))]).toEqual([expected, expected]);
      const shards = Partition.iterSharded(count, n, limits).map(spell);
      expect(shards.flat()).toEqual(expected);
      for (const list of [walk, Partition.iter]) {
        expect(range(count).map((index) => spell(list(n, { ...limits, shard: { index, count } })))).toEqual(shards);
      }
      const lengths = shards.map((shard) => shard.length);
      const slack = "minSize" in limits || "maxSize" in limits ? expected.length / count / 32 : 0;
      expect(Math.max(...lengths) - Math.min(...lengths)).toBeLessThanOrEqual(1 + slack);
    }),
    { numRuns: 600 },
  );
});

test("it gives sympy's counts", () => {
  for (const { nItems, limits, count } of readCases("counts")) {
    expect([countPartitions(nItems, limits), [...Partition.iter(nItems, limits)].length]).toEqual([
      BigInt(count),
      count,
    ]);
  }
});

test("limits prune the search", () => {
  expect([...Partition.iter(40, { minSubsets: 39 })]).toHaveLength(781);
  expect([...Partition.iter(40, { minSize: 39 })]).toEqual([Array(40).fill(0)]);
  expect([...Partition.iter(10_000, { maxSize: 1 })]).toEqual([range(10_000)]);
  expect([...Partition.iter(101, { minSize: 2, maxSize: 2 })]).toEqual([]);
});

test("late shards of huge sequences start in the right place", () => {
  const firstOf = (n, options) => {
    const cursor = new PartitionCursor(n, JSON.parse(JSON.stringify(options)));
    return cursor.advance() && [...cursor.labels];
  };
  expect(rankPartition(firstOf(30, { shard: { index: 900, count: 1000 } }))).toBe((bell(30) * 9n) / 10n);
  // One in 59 of the pairings of 60 items begins 0 0, so the second of 59 shards starts just after those.
  const pairing = firstOf(60, { minSize: 2, maxSize: 2, shard: { index: 1, count: 59 } });
  expect(pairing).toEqual([0, 1, 0, 1, ...range(56).map((i) => 2 + (i >> 1))]);
});

test("shards and ranks are those that version 0.1.0 gave", () => {
  for (const { nItems, options, first, rank } of readCases("shards")) {
    const [labels] = Partition.iter(nItems, options);
    expect([labels.join(" "), `${rankPartition(labels)}`]).toEqual([first, rank]);
  }
});

test("what cannot honour a shard refuses it, but a count is of the whole", () => {
  const options = { shard: { index: 0, count: 2 } };
  for (const call of [
    () => rankPartition([0], options),
    () => unrankPartition(1, 0n, options),
    () => randomPartition(1, Math.random, options),
    () => multisetPartitions("a", options),
  ]) {
    expect(call).toThrow(/shard must be left out/);
  }
  expect(countPartitions(5, options)).toBe(52n);
});

test("counts are exact", () => {
  expect(range(8).map((n) => Number(bell(n)))).toEqual([1, 1, 2, 5, 15, 52, 203, 877]);
  expect([bell(30), stirling2(27, 9)]).toEqual([846749014511809332450147n, 106563273280541795575n]);
  expect([stirling2(0, 0), stirling2(3, 0), stirling2(3, 4), stirling2(2000, 2)]).toEqual([
    1n,
    0n,
    0n,
    2n ** 1999n - 1n,
  ]);
  expect(range(61).reduce((sum, k) => sum + stirling2(60, k), 0n)).toBe(bell(60));
  // Partitions without singletons: those of n and n + 1 items add up to bell(n).
  expect(countPartitions(200, { minSize: 2 }) + countPartitions(201, { minSize: 2 })).toBe(bell(200));
});

test("bad arguments, and too many items, are refused at the call", () => {
  const byItems = [
    bell,
    countPartitions,
    Partition.iter,
    (n) => stirling2(n, 1),
    (n) => unrankPartition(n, 0n),
    (n) => new PartitionCursor(n),
  ];
  for (const bad of [...NOT_INDICES, 10_001]) for (const call of byItems) expect(() => call(bad)).toThrow(RangeError);
  for (const bad of NOT_COUNTS.filter((value) => value !== Infinity)) {
    for (const name of ["minSubsets", "maxSubsets", "minSize", "maxSize"])
      expect(() => Partition.iter(3, { [name]: bad })).toThrow(name);
    expect(() => new PartitionCursor(3, { shard: { index: bad, count: 2 } })).toThrow(/shard.index/);
    expect(() => stirling2(3, bad)).toThrow(RangeError);
  }
  for (const shard of [
    { index: 2, count: 2 },
    { index: 0, count: 0 },
  ])
    for (const list of [walk, Partition.iter]) expect(() => list(3, { shard })).toThrow(RangeError);
  for (const rank of [-1n, 5n, 1]) expect(() => unrankPartition(3, rank)).toThrow(RangeError);
  for (const labels of [[1], [0, 2], [0, "1"], Array(2001).fill(0)])
    expect(() => rankPartition(labels)).toThrow(RangeError);
  expect(() => bell(2001)).toThrow(/0 to 2000/);
  expect(() => countPartitions(1001, { minSize: 2 })).toThrow(/0 to 1000/);
  expect(() => Partition.iterSharded(2, 2001)).toThrow(/0 to 2000/);
  expect(() => Partition.iterSharded(2, 101, { maxSize: 2 })).toThrow(/0 to 100;/);
  expect(() => Partition.iterSharded(0, 3)).toThrow(/nShards/);
});

test("a cursor prints where it is", () => {
  const cursor = new PartitionCursor(2);
  expect([inspect(cursor), cursor.advance() && inspect(cursor)]).toEqual([
    "PartitionCursor(2 items) at no partition",
    "PartitionCursor(2 items) {0, 0}",
  ]);
});
