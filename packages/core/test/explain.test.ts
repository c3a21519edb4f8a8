import { range } from "@disjoint/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ExplainingUnionFind } from "../src/index.js";

test("an explanation is a path without repeats, along unions that merged", () => {
  const pairs = fc.array(fc.tuple(fc.nat(24), fc.nat(24)), { maxLength: 50, size: "max" });
  fc.assert(
    fc.property(pairs, fc.nat(24), (pairs, a) => {
      const original = new ExplainingUnionFind(range(25));
      const merged = pairs.map(([x, y], row) => original.union(x, y, row));
      const sets = original.clone();
      for (const x of range(25)) original.union(x, 0, "later");
      for (const b of range(25)) {
        const chain = sets.explain(a, b);
        expect(chain !== undefined).toBe(sets.friends(a, b));
        if (!chain) continue;
        const stops = [a, ...chain.map((link) => link.to)];
        expect([stops.at(-1), new Set(stops).size]).toEqual([b, stops.length]);
        chain.forEach(({ from, to, reason }, i) => {
          expect([from, merged[reason], new Set(pairs[reason])]).toEqual([stops[i], true, new Set([from, to])]);
        });
      }
    }),
  );
});

test("a value is explained by nothing, and an absent one not at all", () => {
  const sets = new ExplainingUnionFind("ab");
  expect([sets.explain("a", "a"), sets.explain("a", "b"), sets.explain("?", "?")]).toEqual([[], undefined, undefined]);
});

test("clear forgets the reasons", () => {
  const sets = new ExplainingUnionFind();
  sets.connect("a", "b", "old");
  sets.connect("b", "c", "old");
  sets.clear();
  sets.insert("x");
  sets.connect("y", "z", "new");
  sets.connect("x", "z", "newer");
  expect(sets.explain("x", "y").map((link) => link.reason)).toEqual(["newer", "new"]);
});

test.each([
  ["at its end", (i) => [i, i + 1]],
  ["at its end, written backwards", (i) => [i + 1, i]],
  ["at each end in turn", (i) => [i, Math.max(i - 2, 0)]],
])("a chain of 200,000 links that grows %s", (name, link) => {
  const sets = new ExplainingUnionFind();
  const turns = name.includes("turn");
  for (let i = 0; i < 200_000; i++) sets.connect(...link(turns ? i + 1 : i), i);
  expect(sets.explain(turns ? 199_999 : 0, 200_000)).toHaveLength(200_000);
  // Were a short explanation to cost the depth of the tree, this would take hours.
  for (let i = 2; i < 199_000; i++) if (sets.explain(i, i + 2).length > 2) expect.unreachable();
});
