import { range } from "@disjoint/internal/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { PersistentVector } from "../src/persistent-vector.js";

test("copies stay independent through growth and truncation across levels", () => {
  const length = fc.constantFrom(0, 1, 63, 64, 65, 128, 300, 4095, 4096, 4097, 4300);
  const step = fc.tuple(fc.constantFrom("resize", "set", "copy"), fc.nat(1), length, fc.nat());
  fc.assert(
    fc.property(fc.array(step, { maxLength: 14, size: "max" }), (steps) => {
      const [vectors, models] = [range(2).map(() => new PersistentVector()), [[], []]];
      for (const [name, side, length, entry] of steps) {
        const [vector, model] = [vectors[side], models[side]];
        if (name === "resize") {
          if (length < model.length) vector.truncate(length);
          model.splice(length);
          while (model.length < length) vector.append(model.length, model[model.push(entry + model.length) - 1]);
        }
        if (name === "set" && model.length > 0) {
          vector.set(entry % model.length, "set");
          model[entry % model.length] = "set";
        }
        if (name === "copy") {
          vectors[1 - side].copyFrom(vector);
          models[1 - side] = [...model];
        }
      }
      expect(models.map((model, side) => model.findIndex((entry, i) => vectors[side].get(i) !== entry))).toEqual([
        -1, -1,
      ]);
    }),
  );
});

test("the first write after a copy copies one path, and the next one nothing", () => {
  const vector = new PersistentVector();
  for (let i = 0; i < 100_000; i++) vector.append(i, i);
  const slice = vi.spyOn(Array.prototype, "slice");
  new PersistentVector().copyFrom(vector);
  vector.set(5000, 0);
  vector.set(5001, 0);
  const copies = slice.mock.calls.length;
  slice.mockRestore();
  expect(copies).toBe(3);
});
