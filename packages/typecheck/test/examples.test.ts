import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runExample } from "@disjoint/internal/testing";
import { expect, test } from "vitest";

/** The output with each quoted source line cut down to its number. */
const outline = (output) =>
  output
    .replace(/\n +(\d+) \| .*/g, " $1")
    .trim()
    .split("\n");

test("every error of the sample is reported, with the lines behind it", () => {
  expect(outline(runExample("check"))).toEqual([
    "line 8: i8 conflicts with i16: 16 bits do not fit in 8 4 6 7 8",
    "line 10: no overload of negate fits 10",
    "line 11: tuple has 2 children, not 3 6 11",
    "port: i16",
    "retries: i8",
    "config: tuple(option(i16), bool)",
    "chosen: i16",
    "small: i8",
    "flipped: i32",
    "oops: any",
    "third: any",
  ]);
});

test("branches widen, generics are fresh at each call, and bad lines are skipped", () => {
  const folder = mkdtempSync(join(tmpdir(), "disjoint-"));
  const program = ["fn id(T) -> T", "let a = if(id(true), id(1), 70000)", "let b = (", "let c = if(a, none, what)"];
  writeFileSync(join(folder, "program.txt"), [...program, "let d = if(a, none, some(1))"].join("\r\n"));
  const output = runExample("check", join(folder, "program.txt"));
  rmSync(folder, { recursive: true });
  expect(outline(output)).toEqual([
    "line 3: did not expect the end 3",
    "line 4: there is no what with 0 arguments 4",
    "line 5: i32 conflicts with bool 2 5",
    "a: i32",
    "d: option(i8)",
  ]);
});
