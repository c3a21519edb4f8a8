import { expect, test } from "vitest";
import {
  envelope,
  openEnvelope,
  repeatedKey,
  savedInteger,
  savedIntegers,
  savedLabels,
  savedList,
} from "../src/index.js";
import { NOT_INDICES } from "./testing.js";

test("an envelope opens as its own kind only", () => {
  const data = { ...envelope("thing"), size: 3 };
  expect(JSON.stringify(data)).toBe('{"format":"disjoint/thing","version":1,"size":3}');
  expect(openEnvelope("thing", data)).toBe(data);
  expect(() => openEnvelope("other", data)).toThrow('fromJSON: format must be "disjoint/other"; got "disjoint/thing"');
  for (const bad of [null, undefined, 1, JSON.stringify(data)]) {
    expect(() => openEnvelope("thing", bad)).toThrow("data must be the object that toJSON gave");
  }
});

test("a later version is told from a damaged one", () => {
  const open = (version) => () => openEnvelope("thing", { ...envelope("thing"), version });
  expect(open(2)).toThrow(new RangeError("fromJSON: this release reads version 1 of disjoint/thing; got 2"));
  for (const bad of [0, 1.5, "1", "2", undefined]) expect(open(bad)).toThrow("damaged: version must be");
});

test("fields are returned when they are sound", () => {
  const fields = { count: 4, list: ["a", null], integers: [-1, 4], labels: [0, 1, 0, 2] };
  expect(savedInteger(fields, "count", 4, 4)).toBe(4);
  expect(savedList(fields, "list", 2)).toBe(fields.list);
  expect(savedIntegers(fields, "integers", -1, 4)).toBe(fields.integers);
  expect(savedLabels(fields, "labels", 4)).toBe(fields.labels);
});

test("a damaged field is named", () => {
  for (const bad of [...NOT_INDICES, 2]) {
    expect(() => savedInteger({ n: bad }, "n", 0, 1)).toThrow("damaged: n must be an integer from 0 to 1");
    expect(() => savedIntegers({ n: [0, bad] }, "n", 0, 1)).toThrow("damaged: n[1] must be an integer from 0 to 1");
    expect(() => savedLabels({ n: [0, 0, bad] }, "n")).toThrow("damaged: n[2] must be an integer from 0 to 1");
    expect(() => savedList({ n: bad }, "n")).toThrow("damaged: n must be an array");
  }
  expect(() => savedIntegers({ n: new Array(1) }, "n", 0, 1)).toThrow("n[0] must be");
  expect(() => savedList({ n: [1] }, "n", 0)).toThrow("the length of n must be 0; got 1");
  expect(repeatedKey("values", 1, null).message).toMatch(/values\[1\] must be a new key.*got null/);
});
