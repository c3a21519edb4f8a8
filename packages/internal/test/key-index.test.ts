import fc from "fast-check";
import { expect, test } from "vitest";
import { KeyIndex, NONE } from "../src/index.js";
import { range } from "./testing.js";

test("it behaves as a Map while its table widens, and through copies", () => {
  const odd = fc.constantFrom(-0, -1, 1.5, 2 ** 31, 2 ** 32, Number.NaN, "1", 1n, undefined);
  const key = fc.oneof(fc.nat(20), fc.nat(300), odd);
  const step = fc.tuple(fc.constantFrom("set", "set", "set", "set", "delete", "copy"), key, fc.nat(2 ** 31 - 2));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 200, size: "max" }), (steps) => {
      let index = new KeyIndex(new Map());
      const model = new Map();
      for (const [name, key, number] of steps) {
        expect([index.has(key), index.size]).toEqual([model.has(key), model.size]);
        if (name === "set") {
          index[model.has(key) ? "replace" : "add"](key, number);
          model.set(key, number);
        }
        if (name === "delete" && model.delete(key)) index.delete(key);
        if (name === "copy") {
          const original = index;
          index = original.clone(new Map());
          for (const present of model.keys()) original.delete(present);
        }
      }
      expect(steps.map(([, key]) => index.get(key))).toEqual(steps.map(([, key]) => model.get(key) ?? NONE));
    }),
  );
});

/** A map that counts the entries that are read by iteration. */
class WatchedMap extends Map {
  visits = 0;

  *[Symbol.iterator]() {
    for (const entry of this.entries()) {
      this.visits++;
      yield entry;
    }
  }
}

test.each([
  ["ascending", range(5000), 0],
  ["descending", range(5000).reverse(), 0],
  ["after strings", [...range(5000).map(String), ...range(5000)], 5000],
  ["sparse", range(5000).map((i) => 1000 * (i + 1)), 5000],
])("of integers that come %s, only the dense ones leave the map, in linear time", (_name, keys, hashed) => {
  const others = new WatchedMap();
  const index = new KeyIndex(others);
  for (const key of keys) index.add(key, 0);
  expect(others.size).toBe(hashed);
  expect(others.visits).toBeLessThanOrEqual(keys.length);
});
