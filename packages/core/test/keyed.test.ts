import { inspect } from "node:util";
import { NOT_INDICES, range } from "@disjoint/internal/testing";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { ExplainingUnionFind, UnionFind } from "../src/index.js";
import { NaiveSets } from "./model.js";

// Every test here with more than four hashed keys also spills over into further maps.
vi.mock("../src/shard-capacity.js", () => ({ SHARD_CAPACITY: 4 }));

describe.each([UnionFind, ExplainingUnionFind])("$name", (Sets) => {
  test("unions are transitive, and find agrees with staticFind", () => {
    const sets = new Sets();
    for (const value of [1, 2, 3, 4, 5]) expect(sets.insert(value)).toBe(true);
    expect([sets.union(1, 2), sets.union(2, 4), sets.union(3, 5), sets.union(4, 1)]).toEqual([true, true, true, false]);
    for (const find of [(x) => sets.staticFind(x), (x) => sets.find(x)]) {
      expect([2, 4, 3, 5].map((x) => find(x) === find(1))).toEqual([true, true, false, false]);
      expect([find(3) === find(5), find(999)]).toEqual([true, undefined]);
    }
    expect([sets.friends(1, 2), sets.friends(1, 3), sets.friends(1, 999)]).toEqual([true, false, undefined]);
  });

  test("it collects any iterable, and clears", () => {
    expect(Sets.from(["foo", "bar"]).friends("foo", "bar")).toBe(false);
    expect([...Sets.from("letter")]).toEqual(["l", "e", "t", "r"]);
    const sets = Sets.from(range(42));
    expect([sets.size, sets.isEmpty, sets.contains(41)]).toEqual([42, false, true]);
    sets.clear();
    expect([sets.size, sets.isEmpty, sets.contains(41), sets.setCount]).toEqual([0, true, false, 0]);
  });

  test("any sequence of calls agrees with a naive model", () => {
    const value = fc.oneof(fc.nat(9), fc.constantFrom(undefined, null, Number.NaN, "__proto__", "1", -1, 0.5, 20));
    const operation = fc.constantFrom(..."insert union union connect connect connect connect clone clear".split(" "));
    fc.assert(
      fc.property(fc.nat(6), fc.array(fc.tuple(operation, value, value), { size: "medium" }), (capacity, steps) => {
        let [sets, values, model] = [Sets.withCapacity(capacity), [], new NaiveSets()];
        const idOf = (x) => values.findIndex((other) => Object.is(other, x));
        const insert = (x) => idOf(x) < 0 && values.push(x) > 0 && !model.add(1);
        for (const [name, a, b] of steps) {
          if (name === "insert") expect(sets.insert(a)).toBe(insert(a));
          if (name === "connect") [a, b].forEach(insert);
          const present = idOf(a) >= 0 && idOf(b) >= 0;
          if (name === "connect" || name === "union") {
            expect(sets[name](a, b)).toBe(present ? model.union(idOf(a), idOf(b)) : undefined);
          }
          expect(sets.friends(a, b)).toBe(present ? model.sameSet(idOf(a), idOf(b)) : undefined);
          if (name === "clone") {
            const original = sets;
            sets = sets.clone();
            original.connect(a, "only in the original");
          }
          if (name === "clear" && a === 0) [values, model] = [[], new NaiveSets(sets.clear())];
          const groups = model.sets().map((set) => set.map((id) => values[id]));
          expect([sets.sets(), sets.setCount, [...sets]]).toEqual([groups, groups.length, values]);
          const group = groups.find((members) => members.includes(a));
          expect([sets.sizeOf(a), sets.members(a)?.length]).toEqual([group?.length, group?.length]);
          expect(new Set(sets.members(a))).toEqual(new Set(group));
          for (const member of group ?? []) expect(sets.representative(member)).toBe(sets.representative(a));
          expect((group ?? [undefined]).includes(sets.representative(a))).toBe(true);
        }
      }),
    );
  });

  test("keyOf compares values by structure, in a clone too, and the first value is kept", () => {
    const first = [0, 1];
    const sets = Sets.withCapacity(9, { keyOf: String }).clone();
    expect([sets.connect(first, [0, 1]), sets.connect([0, 1], [0, 2]), sets.size]).toEqual([false, true, 2]);
    expect(sets.sets()[0][0]).toBe(first);
  });

  test("equal absent keys are inserted once", () => {
    const sets = new Sets();
    expect([sets.connect(Number.NaN, Number.NaN), sets.connect(0, -0), sets.size]).toEqual([false, false, 2]);
  });

  test("a keyOf that throws on the second value leaves the first out", () => {
    const sets = new Sets([], { keyOf: (record) => record.id });
    expect(() => sets.connect({ id: 1 }, null)).toThrow(TypeError);
    expect(sets.size).toBe(0);
  });

  test("bad arguments are refused", () => {
    for (const bad of [...NOT_INDICES, 1e8 + 1]) expect(() => Sets.withCapacity(bad)).toThrow(RangeError);
    expect(() => new Sets(5)).toThrow(/values must be iterable/);
    expect(() => new Sets([], { keyOf: "id" })).toThrow(/keyOf must be a function/);
    expect(() => new Sets([], String)).toThrow(/options must be an object/);
  });

  test("it prints briefly", () => {
    expect(inspect(Sets.from("ab"))).toBe(`${Sets.name}(2 in 2 sets) {"a"} {"b"}`);
  });
});
