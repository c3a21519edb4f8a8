import { DisjointSetForest } from "@disjoint/core";
import { testWrongKinds } from "@disjoint/internal/testing";
import { expect, test, vi } from "vitest";
import {
  countPartitions,
  multisetPartitions,
  Partition,
  PartitionCursor,
  randomPartition,
  rankPartition,
} from "../src/index.js";

vi.mock("@disjoint/internal", async (original) => {
  const { withRoomFor } = await import("@disjoint/internal/testing");
  return withRoomFor(3, await original());
});

const pair = Partition.oneSubset(2);

testWrongKinds({
  "from: labels": () => Partition.from(7),
  "fromSubsets: subsets": () => Partition.fromSubsets(7),
  "fromSubsets: a subset": () => Partition.fromSubsets([0, 1]),
  "fromForest: forest": () => Partition.fromForest(pair),
  "parse: the text": () => Partition.parse(7),
  "labelsIntoSlice: target": () => pair.labelsIntoSlice(7),
  "labelsIntoSlice: map": () => pair.labelsIntoSlice([0, 0], 7),
  "removeCleanAndRelabel: onRelabel": () => pair.removeCleanAndRelabel(0, 7),
  "canonicalizeByPermutation: order": () => pair.canonicalizeByPermutation(7),
  "meet: other": () => pair.meet("aa"),
  "join: other": () => pair.join("aa"),
  "refines: other": () => pair.refines("aa"),
  "equals: other": () => pair.equals("aa"),
  "countPartitions: options": () => countPartitions(3, 2),
  "PartitionCursor: shard": () => new PartitionCursor(3, { shard: null }),
  "iter: shard": () => Partition.iter(3, { shard: 1 }),
  "multisetPartitions: items": () => multisetPartitions(7),
  "multisetPartitions: options": () => multisetPartitions("ab", 2),
  "rankPartition: options": () => rankPartition([0], null),
  "randomPartition: options": () => randomPartition(3, Math.random, 2),
  "fromJSON: data": () => Partition.fromJSON("{}"),
  "randomPartition: random": () => randomPartition(3, 42),
});

test("no partition is made with too many items", () => {
  expect(() => Partition.from("abcd")).toThrow(/^from: at most/);
  expect(() => Partition.parse("0 0 0 0")).toThrow(/^parse: at most/);
  expect(() => Partition.fromForest(new DisjointSetForest(4))).toThrow(/^fromForest: at most/);
  expect([Partition.from("abc"), Partition.parse("0 0 0")].map(String)).toEqual(["0 1 2", "0 0 0"]);
});

test("a subset too many changes nothing", () => {
  const partition = Partition.parse("2 _");
  for (const call of [() => partition.newSubset(), () => partition.add(1), () => partition.transfer(0)]) {
    expect(call).toThrow(/at most/);
  }
  expect([String(partition), partition.nSubsets]).toEqual(["2 _", 3]);
});
