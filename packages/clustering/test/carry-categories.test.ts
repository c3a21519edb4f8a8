import fc from "fast-check";
import { expect, test } from "vitest";
import { Clustering, carryCategories } from "../src/index.js";

const named = (groups) =>
  Clustering.fromEntries(groups.flatMap(([category, items]) => [...items].map((item) => [item, category])));
const categoriesOf = (clustering) => [...clustering.getClusters().keys()];

test("the largest overlap inherits first, and each category once", () => {
  const entries = fc.uniqueArray(fc.tuple(fc.nat(15), fc.nat(4)), {
    selector: ([item]) => item,
    size: "medium",
    maxLength: 14,
  });
  fc.assert(
    fc.property(entries, entries, (nextEntries, previousEntries) => {
      const [next, previous] = [nextEntries, previousEntries].map((entries) => Clustering.fromEntries(entries));
      const overlaps = next.groups().flatMap((group, index) =>
        categoriesOf(previous).map((category) => ({
          index,
          category,
          size: group.filter((item) => previous.getCategory(item) === category).length,
        })),
      );
      const expected = next.groups().fill(undefined);
      for (const { index, category, size } of overlaps.sort((a, b) => b.size - a.size)) {
        if (size > 0 && !expected.includes(category)) expected[index] ??= category;
      }
      let fresh = Math.max(-1, ...categoriesOf(previous));
      const carried = carryCategories(next, previous);
      expect([carried.groups(), categoriesOf(carried)]).toEqual([
        next.groups(),
        expected.map((category) => category ?? ++fresh),
      ]);
      expect(carried.addToNewCluster("later").value).toBe(fresh + 1);
    }),
  );
});

test("a retired category is never drawn again", () => {
  const previous = named([
    ["old", "a"],
    ["retired", "z"],
  ]);
  const carried = carryCategories(Clustering.fromGroups(["b", "a", "c"]), previous, [
    "retired",
    "one",
    "one",
    "two",
    "retired",
    "three",
  ]);
  expect([categoriesOf(carried), carried.addToNewCluster("d").value]).toEqual([["one", "old", "two"], "three"]);
  expect(() => carryCategories(Clustering.fromGroups(["a", "b"]), previous, ["old"])).toThrow(/none left .* "b"/);
});

test("keyOf carries over, and any categories do", () => {
  const next = Clustering.fromGroups(["a", "b"], { keyOf: (name) => name.toLowerCase() });
  expect(
    categoriesOf(
      carryCategories(
        next,
        named([
          [undefined, "a"],
          [2.5, "z"],
        ]),
      ),
    ),
  ).toEqual([undefined, 3]);
  expect(carryCategories(next, named([["x", "a"]])).getCategory("B")).toBe(0);
});

test("a source may pass over more than a million old categories", () => {
  const size = 1_000_100;
  const previous = Clustering.uncategorized(Array(size).keys());
  expect(carryCategories(Clustering.uncategorized("a"), previous, Array(size + 1).keys()).getCategory("a")).toBe(size);
});

test("a cluster of more than a million new items gets a category", () => {
  const next = Clustering.fromGroups([Array(1_000_100).keys()]);
  expect(carryCategories(next, new Clustering()).getCategory(7)).toBe(0);
});
