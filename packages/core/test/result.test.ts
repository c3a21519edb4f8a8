import { expect, test } from "vitest";
import { err, ok } from "../src/index.js";

test("a result is plain data with one of two shapes", () => {
  expect([ok(1), err(2)]).toStrictEqual([
    { ok: true, value: 1 },
    { ok: false, error: 2 },
  ]);
});
