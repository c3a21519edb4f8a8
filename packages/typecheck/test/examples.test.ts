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
    "line 9: i8 conflicts with i16: 16 bits do not fit in 8 4 7 8 9",
    "line 14: no overload of negate fits 7 14",
    "line 15: tuple has 2 children, not 3 7 15",
    "port: i16",
    "retries: i8",
    "wider: i16",
    "config: tuple(option(i16), bool)",
    "chosen: i16",
    "small: i8",
    "either: option(i16)",
    "swapped: tuple(tuple(bool, option(i16)), tuple(option(any), i8))",
    "flipped: i32",
    "oops: any",
    "third: any",
  ]);
});

function outlineOf(...program) {
  const folder = mkdtempSync(join(tmpdir(), "disjoint-"));
  writeFileSync(join(folder, "program.txt"), program.join("\r\n"));
  const output = runExample("check", join(folder, "program.txt"));
  rmSync(folder, { recursive: true });
  return outline(output);
}

test("a defined function is generic, and its body's flows and limits hold at each call", () => {
  expect(
    outlineOf(
      "fn tiny(i8) -> i8",
      "let base = 300",
      "let pick(c, x) = if(c, x, base)",
      "let both(x) = (x, tiny(x))",
      "let a = (pick(true, 1), pick(false, 70000), both(1))",
      "let b: i16 = both(2).0",
      "let c = both(base)",
      "let d = pick(true, false)",
    ),
  ).toEqual([
    "line 7: i8 conflicts with i16: 16 bits do not fit in 8 2 4 7",
    "line 8: i16 conflicts with bool 3 8",
    "base: i16",
    "a: tuple(i16, i32, tuple(i8, i8))",
    "b: i16",
    "c: any",
    "d: any",
  ]);
});

test("branches widen, generics are fresh at each call, and bad lines are skipped", () => {
  const program = ["fn id(T) -> T", "let a = if(id(true), id(1), 70000)", "let b = (", "let c = if(a, none, what)"];
  expect(outlineOf(...program, "let d = if(a, none, some(1))")).toEqual([
    "line 3: did not expect the end 3",
    "line 4: there is no what with 0 arguments 4",
    "line 5: bool conflicts with i32 2 5",
    "a: i32",
    "d: option(i8)",
  ]);
});
