import assert from "node:assert/strict";
import { groupsOf, range, seededRandom } from "@disjoint/internal/testing";
import { afterEach, expect, test, vi } from "vitest";
import { CONTROL_CELLS, Gate } from "../../src/concurrent/gate.js";
import { settle, settleBlock, snapshot } from "../../src/concurrent/shared-trees.js";
import { NaiveSets } from "../model.js";
import { Scheduler } from "./scheduler.js";

afterEach(() => vi.unstubAllGlobals());

const IDS = 6;

function rootsOf(gaps) {
  const rootOf = (x) => (gaps[x] === 0 ? x : rootOf(x - gaps[x]));
  return range(IDS).map(rootOf);
}

function joined(calls) {
  const model = new NaiveSets(IDS);
  for (const { kind, a, b } of calls) if (kind === "union" || kind === "unionAll") model.union(a, b);
  return model;
}

const perform = {
  union: (cells, a, b) => settle(cells, a, b, true, []),
  unionAll: (cells, a, b) => settleBlock(cells, [a, b], 0, 2, []) === 1,
  sameSet: (cells, a, b) => !settle(cells, a, b, false, []),
  snapshot(cells) {
    const copy = new Int32Array(IDS);
    snapshot(cells, IDS, copy);
    return rootsOf(copy);
  },
};

/** Three threads make three random calls each, and what they were told is checked against the order of the calls. */
function raceCalls(seed, options) {
  const random = seededRandom(seed);
  const below = (bound) => Math.floor(random() * bound);
  const scheduler = new Scheduler(random, options);
  vi.stubGlobal("Atomics", scheduler.atomics);
  const cells = scheduler.array(range(IDS).fill(0));
  // `snapshot` relies on seeing links that ended before it began, which wholly stale reads would deny it.
  const kinds = ["union", "union", "unionAll", "sameSet", options.staleReads ? "sameSet" : "snapshot"];
  const plans = range(3).map(() => range(3).map(() => ({ kind: kinds[below(5)], a: below(IDS), b: below(IDS) })));
  const now = () => scheduler.step(() => scheduler.time);
  const timed = (call) => ({ ...call, began: now(), answer: perform[call.kind](cells, call.a, call.b), ended: now() });
  const calls = scheduler.run(plans.map((plan) => () => plan.map(timed))).flat();

  const sets = joined(calls).sets();
  assert.deepEqual(groupsOf(rootsOf(cells.histories.map((history) => history.at(-1)))), sets, "a union was lost");
  const merges = calls.filter(({ kind, answer }) => kind.startsWith("union") && answer);
  assert.equal(merges.length, IDS - sets.length, "a merge was reported twice");
  for (const { kind, a, b, began, answer, ended } of calls) {
    const surely = joined(calls.filter((call) => call.ended < began));
    const possibly = joined(calls.filter((call) => call.began < ended));
    const check = (x, y, together) => assert.ok(together ? possibly.sameSet(x, y) : !surely.sameSet(x, y), kind);
    if (kind === "sameSet") check(a, b, answer);
    if (kind === "snapshot") for (const x of range(IDS)) for (const y of range(x)) check(x, y, answer[x] === answer[y]);
  }
}

test.each([false, true])("every seeded interleaving is linearizable (stale reads: %s)", (staleReads) => {
  expect(() => {
    for (const seed of range(2500)) raceCalls(seed, { staleReads });
  }).not.toThrow();
});

test("the same check fails when the link is a plain write", () => {
  expect(() => {
    for (const seed of range(2500)) raceCalls(seed, { plainLink: true });
  }).toThrow(/a union was lost|a merge was reported twice/);
});

test("a snapshot never splits a set that another thread is compressing", () => {
  for (const seed of range(1500)) {
    const scheduler = new Scheduler(seededRandom(seed));
    vi.stubGlobal("Atomics", scheduler.atomics);
    const cells = scheduler.array([0, 0, 0, 0, 0, 4]);
    const [roots] = scheduler.run([
      () => perform.snapshot(cells),
      () => [perform.union(cells, 0, 1), perform.sameSet(cells, 5, 0)],
    ]);
    expect(roots[5]).toBe(roots[1]);
  }
});

test("a bank is never wiped while a call uses it, and a reset outlasts every call that preceded it", () => {
  for (const seed of range(120)) {
    const scheduler = new Scheduler(seededRandom(seed));
    vi.stubGlobal("Atomics", scheduler.atomics);
    const control = scheduler.array(range(CONTROL_CELLS).fill(0));
    const running = new Set();
    const caller = () => {
      const gate = new Gate(control);
      for (const _ of range(4)) {
        const ticket = gate.enter();
        const call = scheduler.step(() => [...running.add({ bank: ticket & 1 })].at(-1));
        // Long enough to span a whole reset now and then.
        for (const _ of range(20)) scheduler.step(() => {});
        scheduler.step(() => running.delete(call));
        gate.leave(ticket);
      }
    };
    const resetter = () => {
      const gate = new Gate(control);
      for (const _ of range(2)) {
        const earlier = scheduler.step(() => [...running]);
        const isClear = (bank) => [...running].every((call) => call.bank !== bank && !earlier.includes(call));
        gate.switchBanks(Number.POSITIVE_INFINITY, (bank) => scheduler.step(() => expect(isClear(bank)).toBe(true)));
      }
    };
    scheduler.run([caller, caller, resetter, resetter]);
  }
});
