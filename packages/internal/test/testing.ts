import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

/** Values that are no index, size or count of anything. */
export const NOT_COUNTS = [-1, 1.5, Number.NaN, Number.POSITIVE_INFINITY, 2 ** 53, "1", null, 1n, {}, Symbol("x")];

/** The same and `undefined`, for arguments that have no default. */
export const NOT_INDICES = [...NOT_COUNTS, undefined, 2 ** 32];

export const range = (length) => Array.from({ length }, (_, i) => i);

export const ascending = (numbers) => [...numbers].sort((a, b) => a - b);

/** The items 0, 1, 2... grouped by their labels, in order of first appearance. */
export function groupsOf(labels) {
  const groups = new Map();
  [...labels].forEach((label, item) => {
    if (!groups.has(label)) groups.set(label, []);
    groups.get(label).push(item);
  });
  return [...groups.values()];
}

/** A seeded stand-in for `Math.random`: the Park-Miller generator. */
export function seededRandom(seed) {
  let state = 1 + ((seed * 7919 + 104_729) % 2_147_483_646);
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return (state - 1) / 2_147_483_646;
  };
}

/** The recorded cases in the running package's `test/fixtures`. */
export function readCases(name) {
  const lines = readFileSync(`test/fixtures/${name}.jsonl`, "utf8").trim().split("\n");
  return lines.map((line) => JSON.parse(line));
}

/** Runs each recorded case on a fresh `start()`, which maps operation names to functions. */
export function replayCases(name, start) {
  const cases = readCases(name);
  expect(cases.length).toBeGreaterThan(0);
  for (const steps of cases) {
    const operations = start();
    const actual = steps.map(([operation, args]) => [operation, args, operations[operation](...args) ?? null]);
    expect(actual).toEqual(steps);
  }
}

/** What one of the running package's examples prints. */
export function runExample(name, ...args) {
  return execFileSync(process.execPath, [`examples/dist/${name}.js`, ...args], { encoding: "utf8" });
}

/** Whether the garbage collector has taken the target of `reference`. */
export async function isCollected(reference) {
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();
  return reference.deref() === undefined;
}

/**
 * Each entry is the start of a message, and a call that must throw a `TypeError` with it. The type alone would prove
 * little, since without a guard the engine throws one of its own.
 */
export function testWrongKinds(calls) {
  test.each(Object.keys(calls))("%s must be of the right kind", (start) => {
    expect(calls[start]).toThrow(TypeError);
    expect(calls[start]).toThrow(`${start} must be`);
  });
}

/** `@disjoint/internal` for `vi.mock`, with room for `limit` of everything in place of 10^8. */
export function withRoomFor(limit, internal) {
  const checkRoom = (operation, what, count) => internal.checkRoom(operation, what, count - limit + internal.MAX_ITEMS);
  return { ...internal, checkRoom };
}
