import { inspect } from "node:util";
import { err, ok } from "@disjoint/core";
import { LinkedGroups } from "@disjoint/internal";
import { groupsOf, isCollected, range, replayCases } from "@disjoint/internal/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { Clustering } from "../src/index.js";

test("it gives clusterphobia's answers", () => {
  replayCases("clustering", () => {
    const clustering = Clustering.empty();
    const flatten = (result) => (typeof result === "object" ? [result.ok, result.value ?? result.error] : result);
    const call =
      (name) =>
      (...args) =>
        flatten(name.endsWith("Count") ? clustering[name] : clustering[name](...args));
    return new Proxy({}, { get: (_, name) => call(name) });
  });
});

/** A map from item to category, rewritten in full by every merge. */
class Model extends Map {
  drawn = 0;
  containsCategory = (category) => [...this.values()].includes(category);

  addToNewCluster(item) {
    return this.has(item) ? err(this.get(item)) : this.addToCluster(item, this.drawn++);
  }

  addToCluster(item, category) {
    return this.has(item) ? err(this.get(item)) : ok(this.set(item, category).get(item));
  }

  merge(a, b) {
    if (this.has(a) && this.get(a) === this.get(b)) return false;
    const [kept, gone] = [this.get(a) ?? this.get(b) ?? this.drawn++, this.get(b)];
    for (const [item, category] of this) if (category === gone) this.set(item, kept);
    this.set(a, kept).set(b, kept);
    return true;
  }

  moveItem(item, category) {
    return this.containsCategory(category) && this.get(item) !== category && this.set(item, category).has(item);
  }

  removeItem(item) {
    return this.delete(item);
  }
}

test("any sequence of edits agrees with a map, and so do views taken at any time", () => {
  const item = fc.oneof(fc.nat(8), fc.constantFrom(undefined, Number.NaN, "__proto__"));
  const name = fc.constantFrom(
    "addToNewCluster",
    "addToCluster",
    "merge",
    "merge",
    "moveItem",
    "removeItem",
    "removeMember",
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(name, item, item), { maxLength: 40, size: "max" }), (steps) => {
      const [clustering, model, views] = [new Clustering(), new Model(), new Map()];
      for (const [name, a, b] of steps) {
        const category = model.get(b) ?? -1;
        const view = views.get(category);
        if (name === "addToCluster" && view) expect(view.addMember(a)).toEqual(model.addToCluster(a, category));
        else if (name === "removeMember" && view)
          expect(view.removeMember(a)).toBe(model.get(a) === category && model.delete(a));
        else if (name === "moveItem") expect(clustering.moveItem(a, category)).toBe(model.moveItem(a, category));
        else if (name !== "addToCluster" && name !== "removeMember")
          expect(clustering[name](a, b)).toEqual(model[name](a, b));

        const [items, categories] = [[...model.keys()], [...new Set(model.values())]];
        const groups = groupsOf(model.values()).map((group) => group.map((i) => items[i]));
        expect([[...clustering.entries()], clustering.groups(), [...clustering.getClusters().keys()]]).toEqual([
          [...model],
          groups,
          categories,
        ]);
        expect([clustering.memberCount, clustering.clusterCount, clustering.containsItem(a)]).toEqual([
          items.length,
          groups.length,
          model.has(a),
        ]);
        expect(clustering.areTogether(a, b)).toBe(model.has(a) && model.get(a) === model.get(b));
        for (const live of categories) if (!views.has(live)) views.set(live, clustering.getClusterMut(live));
        for (const [named, cluster] of views) {
          const members = groups[categories.indexOf(named)] ?? [];
          const seen = [cluster.category, cluster.size, cluster.contains(a), [...cluster].map(String).sort()];
          expect(`${seen}`).toBe(`${[named, members.length, members.includes(a), members.map(String).sort()]}`);
        }
      }
      const { items, partition } = clustering.toPartition();
      expect(partition.subsets().map((subset) => subset.items().map((i) => items[i]))).toEqual(clustering.groups());
      expect([...Clustering.fromEntries(clustering.entries()).entries()]).toEqual([...model]);
    }),
    { numRuns: 120 },
  );
});

test("a view of a category that is gone is empty, and refuses members", () => {
  const clustering = Clustering.fromGroups(["a", "bcd", "e"]);
  const [kept, merged, emptied] = range(3).map((category) => clustering.getClusterMut(category));
  clustering.merge("a", "b");
  emptied.removeMember("e");
  expect([kept.size, [...merged], emptied.size, merged.removeMember("b"), clustering.getCluster(1)]).toEqual([
    4,
    [],
    0,
    false,
    undefined,
  ]);
  for (const gone of [merged, emptied]) expect(() => gone.addMember("x")).toThrow(/no category \d for "x"/);
  expect([clustering.getCluster(0).addMember, clustering.getClusterMut(2), clustering.memberCount]).toEqual([
    undefined,
    undefined,
    4,
  ]);
});

test("entries skips what is removed on the way, and reaches what is added", () => {
  const clustering = Clustering.uncategorized(range(100));
  const seen = [];
  for (const [item] of clustering.entries()) {
    seen.push(item);
    for (const gone of [item, item + 1]) clustering.removeItem(gone);
    if (item === 50) clustering.addToNewCluster(0);
  }
  expect(seen).toEqual([...range(50).map((i) => 2 * i), 0]);
});

test("a merge moves only the smaller cluster, either way round", () => {
  const clustering = Clustering.fromGroups([range(1000), ["x"], ["y"]]);
  const move = vi.spyOn(LinkedGroups.prototype, "move");
  clustering.merge("x", 0);
  clustering.merge(0, "y");
  expect([move.mock.calls.length, clustering.getCategory(999)]).toEqual([2, 1]);
  move.mockRestore();
});

test("categories in use are skipped, and running out changes nothing", () => {
  const clustering = Clustering.fromEntries([["a", "red"]], { categories: ["red", "blue", "blue"] });
  expect([clustering.addToNewCluster("a"), clustering.addToNewCluster("b")]).toEqual([err("red"), ok("blue")]);
  expect(() => clustering.addToNewCluster("c")).toThrow(/none left .* "c"/);
  expect(() => clustering.merge("d", "e")).toThrow(/^merge: .* "d"/);
  expect(clustering.groups()).toEqual([["a"], ["b"]]);
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: "same" }) }) };
  expect(() => Clustering.uncategorized("aab", { categories: endless })).toThrow(/"b"/);
});

test("callbacks that throw or meddle change nothing", () => {
  const next = () => ({ value: meddling.removeItem("a") });
  const meddling = Clustering.fromEntries([["a", 0]], { categories: { [Symbol.iterator]: () => ({ next }) } });
  expect(() => meddling.addToNewCluster("b")).toThrow(/inside its source/);
  expect(meddling.removeItem("a")).toBe(true);
  const keyed = new Clustering({ keyOf: (record) => record.id });
  expect(() => keyed.merge({ id: 1 }, null)).toThrow(TypeError);
  expect([keyed.merge({ id: 1 }, { id: 1 }), keyed.getCluster(0).contains({ id: 1 }), keyed.memberCount]).toEqual([
    true,
    true,
    1,
  ]);
});

test("construction takes repeats, but not an item in two clusters", () => {
  expect([...Clustering.fromGroups([[], "aba", "c"]).entries()].join(" ")).toBe("a,0 b,0 c,1");
  expect(() => Clustering.fromGroups(["ab", "cb"])).toThrow(/"b" is given in two clusters, 0 and 1/);
  expect(() =>
    Clustering.fromEntries([
      ["a", 1],
      ["a", 1],
      ["a", 2],
    ]),
  ).toThrow(/"a" is given in two/);
});

test("a removed item and its category are released", async () => {
  const references = [new WeakRef({}), new WeakRef({})];
  const clustering = Clustering.fromEntries([references.map((reference) => reference.deref())]);
  clustering.removeItem(references[0].deref());
  expect([await isCollected(references[0]), await isCollected(references[1]), clustering.memberCount]).toEqual([
    true,
    true,
    0,
  ]);
});

test("it prints briefly", () => {
  const clustering = Clustering.fromGroups(["ab", "c"]);
  expect([inspect(clustering), inspect(clustering.getCluster(1))]).toEqual([
    'Clustering(3 in 2 sets) {"a", "b"} {"c"}',
    'Cluster(1) {"c"}',
  ]);
});
