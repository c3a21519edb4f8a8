import { execFileSync } from "node:child_process";
import { totalmem } from "node:os";
import { expect, test } from "vitest";
import { growableCopy } from "../src/index.js";

test("a copy is a plain array of the same entries", () => {
  expect(growableCopy(Int32Array.of(3, 1))).toStrictEqual([3, 1]);
});

test.skipIf(totalmem() < 6e9)("a copy of 9×10^7 entries grows to the limit", () => {
  // In a process of its own, for the size of the heap.
  const script = `const copy = (${growableCopy})(new Uint8Array(9e7));
    while (copy.length < 1e8) copy.push(0);
    console.log(copy.length + "");`;
  const flags = ["--max-old-space-size=2000", "-e", script];
  expect(execFileSync(process.execPath, flags, { encoding: "utf8" })).toBe("100000000\n");
});
