// Work is counted in calls of the lattice, never in time.
import { err, ok } from "@disjoint/core";
import { range, seededRandom } from "@disjoint/internal/testing";
import { describe, expect, test } from "vitest";
import { all, boundBy, equal, meetOf, refines, TypeChecker } from "../src/index.js";
import { lattice, variantLattice } from "./lattice.js";

function countingChecker(size, changes = {}) {
  const counter = { meets: 0 };
  const { meet, ...rest } = { ...lattice, ...changes };
  const checker = new TypeChecker({ ...rest, meet: (a, b) => ++counter.meets && meet(a, b) });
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

/** Sets of letters, where "x" goes with no other. */
const letters = {
  top: "",
  meet(a, b) {
    const met = [...new Set(a + b)].sort().join("");
    return met.length > 1 && met.includes("x") ? err("") : ok(met);
  },
};

describe.each([
  ["links of refines", refines, () => undefined],
  ["links of equal", equal, () => undefined],
  ["links of both kinds", (a, b) => (a % 2 ? equal(a, b) : refines(a, b)), () => undefined],
  ["an alias beside each link", refines, (checker, key) => equal(checker.newKey(), key)],
  ["a use beside each link", refines, (checker, key) => refines(checker.newKey(), key)],
])("a shuffled chain of 2,000 with %s", (_name, link, beside) => {
  test.each([
    [
      "its end",
      [
        [0, "a"],
        [2000, "x"],
      ],
    ],
    [
      "its start",
      [
        [2000, "x"],
        [0, "a"],
      ],
    ],
    [
      "a type from two places",
      [
        [0, "a"],
        [2000, "b"],
        [2000, "x"],
      ],
    ],
  ])("is explained in near linear work when %s fails", (_where, bounds) => {
    const { checker, counter } = countingChecker(2001, letters);
    const random = seededRandom(3);
    const chain = range(2000).map((key) => ({ key, rank: random() }));
    for (const { key } of chain.sort((a, b) => a.rank - b.rank)) {
      checker.impose(link(key + 1, key), "chain");
      const other = beside(checker, key);
      if (other) checker.impose(other, "other");
    }
    const { error } = bounds.map(([key, type]) => checker.impose(boundBy(key, type), "chain")).at(-1);
    counter.meets = 0;
    expect(checker.explain(error).map(({ reason }) => reason)).toEqual(Array(2000 + bounds.length).fill("chain"));
    expect(counter.meets).toBeLessThan(120_000);
  });
});

test("errors at a variable with 20,000 uses do not replay its uses, also between rollbacks", () => {
  const { checker, counter } = countingChecker(1);
  checker.impose(boundBy(0, "int8"), "number");
  const costs = range(20_000).map(() => {
    checker.impose(refines(checker.newKey(), 0), "use");
    counter.meets = 0;
    const causes = checker.speculate(() =>
      checker.explain(checker.impose(refines(checker.lift("bool"), 0), "flag").error),
    );
    return causes.length === 2 ? counter.meets : Number.POSITIVE_INFINITY;
  });
  expect(Math.max(...costs)).toBeLessThan(20);
});

test("covariant types 100,000 deep are copied, and those 2^80 wide are compared", () => {
  const { checker, counter } = countingChecker(1, variantLattice);
  const leaves = ["int8", "int16"].map((type) => checker.lift(type));
  const tops = leaves.map((leaf) => range(100_000).reduce((inner) => checker.lift("opt", [inner]), leaf));
  checker.impose(meetOf(0, tops));
  expect([checker.reify(0, (type, [inner = type]) => ok(inner)).value, checker.getType(leaves[0])]).toEqual([
    "int16",
    "int8",
  ]);
  const [small, large] = leaves.map((leaf) => range(80).reduce((half) => checker.lift("pair", [half, half]), leaf));
  counter.meets = 0;
  checker.impose(refines(large, small));
  expect([counter.meets, checker.getType(leaves[0])]).toEqual([81, "int8"]);
});

test.each([1, 2, 1000])(
  "a covariant type that contains itself %i levels down is folded after a few rounds",
  (period) => {
    const { checker } = countingChecker(1, variantLattice);
    checker.impose(
      refines(
        0,
        range(period).reduce((inner) => checker.lift("opt", [inner]), 0),
      ),
    );
    expect([checker.reify(0, ok).error.kind, [...checker.keys()].length < 20 + 10 * period]).toEqual(["cyclic", true]);
  },
);
