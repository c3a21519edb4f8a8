import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Clustering } from "../src/index.js";
import { throughJson } from "./cases.js";

const sample = JSON.parse(readFileSync("test/fixtures/saved-v1.json", "utf8"));

test("the stored sample of version 1 opens whole, and is what toJSON writes", () => {
  const clustering = Clustering.fromJSON(sample);
  expect([...clustering.entries()].join(" ")).toBe("ann,5 bob,5 cy,vip 4,1");
  expect(JSON.stringify(clustering)).toBe(JSON.stringify(sample));
  expect([..."xyz"].map((item) => clustering.addToNewCluster(item).value)).toEqual([2, 4, 6]);
  expect(sample.items).toHaveLength(4);
});

test("keyOf comes as an option, and a cluster stringifies as an array", () => {
  const keyOf = (record) => record.id;
  const saved = throughJson(Clustering.fromGroups([[{ id: 1 }, { id: 2 }]], { keyOf }));
  const clustering = Clustering.fromJSON(saved, { keyOf });
  expect(clustering.areTogether({ id: 2 }, { id: 1 })).toBe(true);
  expect(JSON.stringify(clustering.getCluster(0))).toBe('[{"id":1},{"id":2}]');
});

test.each([
  [{ format: "disjoint/partition" }, /format must be/],
  [{ version: 2 }, /reads version 1/],
  [{ items: "abcd" }, /damaged: items/],
  [{ items: ["a", "b", "c", "a"] }, /damaged: items\[3]/],
  [{ labels: [0, 0, 1] }, /damaged: the length of labels/],
  [{ labels: [0, 2, 1, 0] }, /damaged: labels\[1]/],
  [{ labels: [0, 0, 1, 1] }, /damaged: the length of categories/],
  [{ categories: [5, 1, 5] }, /damaged: categories\[2]/],
  [{ next: -1 }, /damaged: next/],
  [{ retired: undefined }, /damaged: retired/],
  [{ retired: [3, null] }, /damaged: retired\[1]/],
])("%o is refused", (change, message) => {
  expect(() => Clustering.fromJSON({ ...sample, ...change })).toThrow(message);
});

test("items or categories that JSON made alike are refused", () => {
  const alike = [null, undefined];
  expect(() => Clustering.fromJSON(throughJson(Clustering.fromGroups([alike])))).toThrow(/items\[1]/);
  expect(() => Clustering.fromJSON(throughJson(Clustering.fromEntries(alike.entries())))).toThrow(/categories\[1]/);
});
