import fc from "fast-check";
import { expect, test } from "vitest";
import { PagedList } from "../src/index.js";

test("it behaves as an array, across pages and through clones", () => {
  const length = fc.constantFrom(0, 1, 16, 17, 100, 32_767, 32_768, 32_769, 70_000);
  const step = fc.tuple(length, fc.constantFrom(undefined, 0, "x"), fc.nat(), fc.boolean());
  fc.assert(
    fc.property(fc.array(step, { maxLength: 6 }), (steps) => {
      let list = new PagedList();
      const model = [];
      for (const [length, value, pick, clones] of steps) {
        const original = list;
        if (clones) list = list.clone();
        if (clones) original.truncate(0);
        list.truncate(length);
        model.splice(length);
        while (model.length < length) model[list.push(value)] = value;
        if (length === 0) continue;
        list.set(pick % length, pick);
        model[pick % length] = pick;
      }
      expect([list.length, model.findIndex((value, i) => list.get(i) !== value)]).toEqual([model.length, -1]);
    }),
    { numRuns: 100 },
  );
});
