// Small files as other tools write them. A line of `files/cases.jsonl` has a command's `args` and what comes of it: a
// `refusal`, or else `groups`, a `warning` or both. Without either message, `compare` must find its two files the same.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { groupsOf, runHere } from "./in-process.js";

const FILES = resolve("test/files");
const cases = readFileSync(`${FILES}/cases.jsonl`, "utf8").trim().split("\n");
const inOrder = (groups) => groups.map((group) => group.toSorted().join("~")).sort();

test.each(cases.map((line) => JSON.parse(line)))("$args", async ({ args, groups, warning, refusal }) => {
  const outcome = await runHere(args.split(" "), FILES);
  if (refusal) return expect([outcome.refusal, outcome.result]).toEqual([expect.stringContaining(refusal), undefined]);
  expect([outcome.refusal, outcome.warnings]).toEqual(["", warning ? expect.stringContaining(warning) : ""]);
  if (groups) expect(inOrder(groupsOf(outcome.result))).toEqual(inOrder(groups));
  else if (!warning) expect(outcome.result.adjustedRand).toBe(1);
});
