import { expect, test } from "vitest";
import { Partition } from "../src/index.js";

const STORED = '{"format":"disjoint/partition","version":1,"nItems":5,"subsets":[[3,0],[],[1],[]]}';

test("a stored partition opens whole, and is saved as it was", () => {
  const partition = Partition.fromJSON(JSON.parse(STORED));
  expect([`${partition}`, partition.nSubsets, partition.subsetsAreExhaustive()]).toEqual(["0 2 _ 0 _", 4, false]);
  expect([JSON.stringify(partition), JSON.stringify(partition.subsets())]).toEqual([STORED, "[[3,0],[],[1],[]]"]);
});

test.each(
  [
    [{ format: "disjoint/clustering" }, /format must be "disjoint\/partition"/],
    [{ version: 2 }, /reads version 1/],
    [{ nItems: undefined }, /damaged: nItems/],
    [{ nItems: 1e8 + 1 }, /damaged: nItems/],
    [{ nItems: 3 }, /damaged: subsets\[0]\[0]/],
    [{ subsets: {} }, /damaged: subsets must/],
    [{ subsets: Array(1e8 + 1) }, /damaged: the length of subsets/],
    [{ subsets: [[0], null] }, /damaged: subsets\[1] must/],
    [{ subsets: [[0, "1"]] }, /damaged: subsets\[0]\[1]/],
    [{ subsets: [Array(1)] }, /damaged: subsets\[0]\[0]/],
    [{ subsets: [[0, 1], [1]] }, /damaged: each item .* once; got 1/],
  ].map(([change, message]) => ({ change, message })),
)("it is refused with $message", ({ change, message }) => {
  expect(() => Partition.fromJSON({ ...JSON.parse(STORED), ...change })).toThrow(message);
});
