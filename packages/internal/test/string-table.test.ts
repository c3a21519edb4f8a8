import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { StringTable } from "../src/string-table.js";

const hashing = vi.hoisted(() => ({ mask: -1 }));
vi.mock("../src/hashing.js", async (original) => {
  const real = await original();
  // Setting the other bits sends the collisions to the last slots, from which probes wrap around.
  return { ...real, newSeed: () => 0x3c6e_f373, finishHash: (...args) => real.finishHash(...args) | ~hashing.mask };
});

const odd = fc.constantFrom("", "\0", "\0\0", "\ud83d", "é", "x".repeat(128), "x".repeat(129), 1, null, Number.NaN);
const key = fc.oneof(fc.nat(60).map(String), fc.string({ unit: "binary", maxLength: 3 }), odd);
const step = fc.tuple(fc.constantFrom("set", "set", "set", "delete", "copy"), key, fc.nat());

test.each([-1, 7, 0])("it behaves as a Map, with the bits %i of each hash", (mask) => {
  hashing.mask = mask;
  const steps = fc.array(step, { maxLength: 200, size: "max" });
  fc.assert(
    fc.property(fc.array(fc.tuple(key, fc.nat())), steps, (start, steps) => {
      const model = new Map(start);
      let table = new StringTable(new Map(start));
      for (const [name, key, number] of steps) {
        expect(table.get(key)).toBe(model.get(key));
        if (name === "set") for (const map of [table, model]) map.set(key, number);
        if (name === "delete") expect(table.delete(key)).toBe(model.delete(key));
        if (name === "copy") {
          const original = table;
          table = original.copyOver(new Map());
          for (const present of model.keys()) original.delete(present);
        }
      }
      expect([...table].length).toBe(model.size);
      expect(new Map(table)).toEqual(model);
      expect([...model.keys()].map((key) => table.get(key))).toEqual([...model.values()]);
    }),
  );
});

test("only short strings leave the map", () => {
  const rest = new Map(["x".repeat(128), "x".repeat(129), 5].map((key) => [key, 0]));
  new StringTable(rest);
  expect([...rest.keys()]).toEqual(["x".repeat(129), 5]);
});
