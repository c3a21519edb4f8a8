import { testWrongKinds } from "@disjoint/internal/testing";
import { expect, test, vi } from "vitest";
import { Clustering, carryCategories, clusterPairs, compare, Linkage } from "../src/index.js";

vi.mock("@disjoint/internal", async (original) => {
  const { withRoomFor } = await import("@disjoint/internal/testing");
  return withRoomFor(3, await original());
});

const empty = new Clustering();

testWrongKinds({
  "Clustering: options": () => Clustering.empty(1),
  "Clustering: keyOf": () => new Clustering({ keyOf: 1 }),
  "Clustering: categories": () => new Clustering({ categories: 1 }),
  "uncategorized: items": () => Clustering.uncategorized(1),
  "fromGroups: groups": () => Clustering.fromGroups(1),
  "fromGroups: a group": () => Clustering.fromGroups([1]),
  "fromEntries: entries": () => Clustering.fromEntries(1),
  "fromEntries: an entry": () => Clustering.fromEntries([["a"]]),
  "clusterPairs: pairs": () => clusterPairs(1),
  "clusterPairs: options": () => clusterPairs([], 0.5),
  "clusterPairs: items": () => clusterPairs([], { items: 1 }),
  "clusterPairs: keyOf": () => clusterPairs([], { keyOf: 1 }),
  "clusterPairs: sourceOf": () => clusterPairs([], { sourceOf: 1 }),
  "clusterPairs: cannotLink": () => clusterPairs([], { cannotLink: 1 }),
  "clusterPairs: an entry of cannotLink": () => clusterPairs([], { cannotLink: ["a", "b"] }),
  "clusterPairs: previous": () => clusterPairs([], { previous: empty.toJSON() }),
  "clusterPairs: onSkip": () => clusterPairs([], { onSkip: 1 }),
  "fromJSON: data": () => Clustering.fromJSON("{}"),
  "fromJSON: keyOf": () => Clustering.fromJSON(empty.toJSON(), { keyOf: 1 }),
  "Linkage: pairs": () => new Linkage(1),
  "Linkage: a pair": () => new Linkage([1]),
  "Linkage: options": () => new Linkage([], 1),
  "Linkage: items": () => new Linkage([], { items: 1 }),
  "Linkage: keyOf": () => new Linkage([], { keyOf: 1 }),
  "sweep: truth": () => new Linkage([]).sweep([0]),
  "sweep: options": () => new Linkage([]).sweep(empty, "sample"),
  "carryCategories: next": () => carryCategories([], empty),
  "carryCategories: previous": () => carryCategories(empty, []),
  "carryCategories: fresh": () => carryCategories(empty, empty, 5),
  "compare: options": () => compare([], [], "ignore"),
});

test("a full clustering takes nothing, and draws no category, until an item leaves", () => {
  const clustering = Clustering.uncategorized("ab");
  expect(() => clustering.merge("c", "d")).toThrow(/^merge: at most/);
  expect(clustering.merge("c", "c")).toBe(true);
  for (const name of ["addToNewCluster", "addToCluster", "moveItem"]) {
    expect(() => clustering[name]("d", 0)).toThrow(`${name}: at most`);
  }
  expect(() => clustering.merge("a", "d")).toThrow(/^merge: at most/);
  clustering.removeItem("b");
  clustering.addToNewCluster("d");
  expect([...clustering.entries()].join(" ")).toBe("a,0 c,2 d,3");
});

test("clusterPairs limits its items, and its pairs only under a rule", () => {
  const pairs = Array(4).fill(["a", "b"]);
  expect(clusterPairs(pairs, { items: "c" }).clusterCount).toBe(2);
  expect(() => clusterPairs(pairs, { items: "cd" })).toThrow(/at most \d+ items/);
  expect(() => clusterPairs(pairs, { maxSize: 2 })).toThrow(/at most \d+ pairs/);
  expect(() => clusterPairs([], { items: "ab", cannotLink: pairs })).toThrow(/at most \d+ forbidden pairs/);
  expect(new Linkage(Array(4).fill(["a", "b", 1])).sweep()).toHaveLength(1);
});

test("compare refuses too many labels before it reads one", () => {
  const huge = { length: 1e8 + 1 };
  expect(() => compare(huge, [])).toThrow(/length of predicted/);
  expect(() => compare([], huge)).toThrow(/length of truth/);
});
