// Work is counted in calls of the lattice, never in time.
import { range, seededRandom } from "@disjoint/internal/testing";
import { expect, test } from "vitest";
import { all, boundBy, equal, refines, TypeChecker } from "../src/index.js";
import { lattice } from "./lattice.js";

function countingChecker(size) {
  const counter = { meets: 0 };
  const checker = new TypeChecker({ ...lattice, meet: (a, b) => ++counter.meets && lattice.meet(a, b) });
  for (const _ of range(size)) checker.newKey();
  return { checker, counter };
}

test("a cycle of one-way bounds costs its length", () => {
  const size = 100_000;
  const { checker, counter } = countingChecker(size);
  for (const key of range(size)) checker.impose(refines((key + 1) % size, key));
  checker.impose(boundBy(5, "int8"));
  expect([checker.getType(4), counter.meets]).toEqual(["int8", 2 * size + 1]);
});

test.each(["first", "second"])("equating a hub as the %s key revisits no dependant", (side) => {
  const { checker, counter } = countingChecker(1001);
  checker.impose(boundBy(0, "opt"));
  for (let key = 1; key <= 1000; key++) checker.impose(refines(key, 0));
  counter.meets = 0;
  for (const other of [checker.newKey(), checker.lift("opt")])
    checker.impose(side === "first" ? equal(0, other) : equal(other, 0));
  expect(counter.meets).toBe(3);
});

test("types 200,000 deep are equated, reified and abbreviated", () => {
  const checker = new TypeChecker(lattice);
  const leaves = [checker.newKey(), checker.lift("bool")];
  const tops = leaves.map((leaf) => range(200_000).reduce((inner) => checker.lift("opt", [inner]), leaf));
  expect(checker.impose(equal(...tops)).ok).toBe(true);
  expect(checker.getReifiedTypeTable((_type, [depth = -1]) => depth + 1).get(tops[0])).toBe(200_000);
  expect(checker.formatType(tops[0])).toBe(`${"opt(".repeat(17)}…${")".repeat(17)}`);
  expect(checker.explain(checker.impose(boundBy(leaves[0], "int8")).error)).toHaveLength(2);
});

test("a shared type with 2^80 leaves costs its 81 nodes", () => {
  const { checker, counter } = countingChecker(2);
  const tops = [0, 1].map((leaf) => range(80).reduce((half) => checker.lift("pair", [half, half]), leaf));
  checker.impose(equal(...tops));
  const leavesOf = checker.getReifiedTypeTable((_type, [left, right]) => (left ? left + right : 1n));
  expect([counter.meets, leavesOf.get(tops[0])]).toEqual([81, 2n ** 80n]);
  expect(checker.formatType(tops[0])).toMatch(/^pair\(pair.{100,1000}…\)$/);
});

test("a tuple grows to 100,000 children one at a time, with a dependant", () => {
  const { checker } = countingChecker(2);
  checker.impose(refines(1, 0));
  for (const index of range(100_000)) checker.childKey(0, index);
  expect(checker.getChildren(1)).toHaveLength(100_000);
  expect(checker.formatType(1)).toMatch(/^any\((any, ){99}…\)$/);
});

test("constraints nest 100,000 deep", () => {
  const { checker } = countingChecker(1);
  checker.impose(
    range(100_000).reduce((inner) => all([inner]), boundBy(0, "bool")),
    "nested",
  );
  const causes = checker.explain(checker.impose(boundBy(0, "opt"), "last").error);
  expect(causes.map(({ reason }) => reason)).toEqual(["nested", "last"]);
});

test.each([
  ["in order", 60_000],
  ["shuffled", 4_000_000],
])("a conflict 2,000 constraints away among 20,000 others, imposed %s", (order, budget) => {
  const { checker, counter } = countingChecker(22_001);
  const random = seededRandom(3);
  const chain = range(2000).map((key) => ({ key, rank: order === "shuffled" ? random() : key }));
  checker.impose(boundBy(0, "int8"), "chain");
  for (const { key } of chain.sort((a, b) => a.rank - b.rank)) {
    checker.impose(refines(key + 1, key), "chain");
    for (const i of range(10)) checker.impose(boundBy(2001 + 10 * key + i, "bool"), "other");
  }
  const { error } = checker.impose(boundBy(2000, "bool"), "chain");
  counter.meets = 0;
  expect(checker.explain(error).map(({ reason }) => reason)).toEqual(Array(2002).fill("chain"));
  expect(counter.meets).toBeLessThan(budget);
});
