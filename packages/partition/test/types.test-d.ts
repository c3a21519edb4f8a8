import { expectTypeOf, test } from "vitest";
import type { DisjointSetForest as OtherForest } from "../../core/dist/index.cjs";
import type { Partition as OtherPartition } from "../dist/index.cjs";
import { Partition, rankPartition, unrankPartition } from "../src/index.js";

declare const forest: OtherForest;
declare const other: OtherPartition;

test("objects from another copy of their package compile", () => {
  expectTypeOf(other).not.toExtend<Partition>();
  const own = Partition.fromForest(forest);
  expectTypeOf([own.meet(other), own.join(other)]).toEqualTypeOf<Partition[]>();
  expectTypeOf([own.refines(other), own.equals(other)]).toEqualTypeOf<boolean[]>();
  // @ts-expect-error A partition is no forest.
  Partition.fromForest(own);
});

test("ranking compiles as a callback, but not with a number for its limits", () => {
  expectTypeOf([[0]].map(rankPartition)).toEqualTypeOf<bigint[]>();
  expectTypeOf([0n].map(unrankPartition.bind(null, 1))).toEqualTypeOf<number[][]>();
  // @ts-expect-error Limits are an object.
  rankPartition([0], 2);
});
