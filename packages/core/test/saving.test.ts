import { readCases } from "@disjoint/internal/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DisjointSetForest, ExplainingUnionFind, OffsetForest, UnionFind } from "../src/index.js";

const [forest, keyed, explaining, offsets] = readCases("saved-v1");
const throughJson = (structure) => JSON.parse(JSON.stringify(structure));

test("the stored samples open whole", () => {
  expect(DisjointSetForest.fromJSON(forest).sets()).toEqual([[0, 3], [1, 2], [4]]);
  expect(UnionFind.fromJSON(keyed).sets()).toEqual([["Oslo", "Bergen"], ["Rome"], [7]]);
  expect(ExplainingUnionFind.fromJSON(explaining).explain("card", "cold")).toStrictEqual([
    { from: "card", to: "cord", reason: undefined },
    { from: "cord", to: "cold", reason: "l to r" },
  ]);
  const restored = OffsetForest.fromJSON(offsets);
  expect([restored.offset(3, 2), restored.offset(0, 1), restored.setCount]).toEqual([7, undefined, 2]);
});

describe.each([
  [DisjointSetForest, forest],
  [UnionFind, keyed],
  [ExplainingUnionFind, explaining],
  [OffsetForest, offsets],
])("%o", (Class, sample) => {
  test("it writes its sample again, and an empty one comes back", () => {
    expect(JSON.stringify(Class.fromJSON(sample))).toBe(JSON.stringify(sample));
    expect(Class.fromJSON(throughJson(new Class())).size).toBe(0);
  });

  test("it refuses another format, a later version and a missing field", () => {
    expect(() => Class.fromJSON(sample === forest ? keyed : forest)).toThrow(/format must be/);
    expect(() => Class.fromJSON({ ...sample, version: 2 })).toThrow(/reads version 1/);
    for (const field of Object.keys(sample)) {
      expect(() => Class.fromJSON({ ...sample, [field]: undefined })).toThrow(`${field} must be`);
    }
  });

  test("it shares no list with the data", () => {
    const data = structuredClone(sample);
    const restored = Class.fromJSON(data);
    for (const list of [data, restored.toJSON()].flatMap(Object.values).filter(Array.isArray)) list.length = 0;
    expect(throughJson(restored)).toEqual(sample);
  });
});

test.each([
  ["labels[1]", DisjointSetForest, { ...forest, labels: [0, 2] }],
  ["labels[1]", DisjointSetForest, { ...forest, labels: [0, null] }],
  ["the length of labels", UnionFind, { ...keyed, labels: [0, 1, 2] }],
  ["values[3]", UnionFind, { ...keyed, values: ["a", "b", "c", "a"] }],
  ["values[2]", ExplainingUnionFind, throughJson(new ExplainingUnionFind([1, null, undefined]))],
  ["links[0]", ExplainingUnionFind, { ...explaining, links: [null] }],
  ["links[0]", ExplainingUnionFind, { ...explaining, links: [{ from: 0, to: 3 }] }],
  ["links[0]", ExplainingUnionFind, { ...explaining, links: [{ from: "0", to: 1 }] }],
  ["links[2]", ExplainingUnionFind, { ...explaining, links: [...explaining.links, { from: 0, to: 2 }] }],
  ["the length of offsets", OffsetForest, { ...offsets, offsets: [0] }],
  ["offsets[2]", OffsetForest, { ...offsets, offsets: [0, 0, null, 1] }],
  ["offsets[1]", OffsetForest, { ...offsets, offsets: [0, 1, 5, 1] }],
])("damage to %s is named", (name, Class, data) => {
  expect(() => Class.fromJSON(data)).toThrow(`fromJSON: the data is damaged: ${name} must be`);
});

test.each([UnionFind, ExplainingUnionFind])("a restored $name answers and grows as the original does", (Sets) => {
  const cell = fc.tuple(fc.nat(3), fc.nat(3));
  const links = fc.array(fc.tuple(cell, cell, fc.constantFrom("why", 0, null, undefined, { line: 1 })));
  fc.assert(
    fc.property(
      links,
      links,
      fc.constantFrom(throughJson, (sets) => structuredClone(sets.toJSON())),
      (before, after, send) => {
        const original = Sets.withCapacity(5, { keyOf: String });
        for (const link of before) original.connect(...link);
        const restored = Sets.fromJSON(send(original), { keyOf: String });
        for (const link of after) expect(restored.connect(...link)).toBe(original.connect(...link));
        expect([[...restored], restored.sets(), restored.setCount]).toEqual([
          [...original],
          original.sets(),
          original.setCount,
        ]);
        for (const [a] of before)
          for (const [b] of before) expect(restored.explain?.(a, b)).toEqual(original.explain?.(a, b));
      },
    ),
  );
});
