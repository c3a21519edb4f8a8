import { inspect } from "node:util";
import { range } from "@disjoint/internal/testing";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { LargeMap } from "../src/index.js";

vi.mock("../src/shard-capacity.js", () => ({ SHARD_CAPACITY: 3 }));
afterEach(() => vi.restoreAllMocks());

test("it behaves as a Map across shards, while being iterated too", () => {
  const key = fc.oneof(fc.nat(12), fc.constantFrom(undefined, Number.NaN, "__proto__", -0));
  const operation = fc.constantFrom(
    ..."set set set set set set delete delete delete get has next next clear".split(" "),
  );
  const steps = fc.array(fc.tuple(operation, key, fc.option(fc.nat(), { nil: undefined })), {
    maxLength: 90,
    size: "max",
  });
  fc.assert(
    fc.property(steps, (steps) => {
      const [large, model] = [new LargeMap(), new Map()];
      let cursors = [large.entries(), model.entries()];
      for (const [name, key, value] of steps) {
        if (name === "next") {
          const expected = cursors[1].next();
          expect(cursors[0].next()).toEqual(expected);
          if (expected.done) cursors = [large.entries(), model.entries()];
        } else {
          const expected = model[name](key, value);
          expect(large[name](key, value)).toBe(expected === model ? large : expected);
        }
        expect([large.size, [...large]]).toEqual([model.size, [...model]]);
      }
      expect([[...large.keys()], [...large.values()]]).toEqual([[...model.keys()], [...model.values()]]);
    }),
  );
});

test("no Map grows past the capacity", () => {
  const set = vi.spyOn(Map.prototype, "set");
  new LargeMap(range(10).map((i) => [i, i]));
  const sizes = [...new Set(set.mock.contexts)].map((shard) => shard.size);
  expect(sizes).toEqual([3, 3, 3, 1]);
});

test("forEach passes what a Map's does", () => {
  const map = new LargeMap([["a", 1]]);
  const visit = vi.fn();
  map.forEach(visit, "self");
  expect([visit.mock.calls, visit.mock.contexts]).toEqual([[[1, "a", map]], ["self"]]);
});

test("it prints briefly", () => {
  expect(inspect(new LargeMap([["a", 1]]))).toBe('LargeMap(1) {"a" => 1}');
  expect(inspect(new LargeMap(range(99).entries()))).toBe("LargeMap(99) {…}");
});
