import { inspect } from "node:util";
import { err, ok } from "@disjoint/core";
import { isCollected, NOT_INDICES, range, seededRandom } from "@disjoint/internal/testing";
import { describe, expect, test, vi } from "vitest";
import { ArrayStore } from "../src/array-store.js";
import {
  equalValues,
  merging,
  noValues,
  optional,
  PersistentUnificationTable,
  UnificationTable,
} from "../src/index.js";
import { PersistentStore } from "../src/persistent-store.js";

const stateOf = (table) => [table.setCount, ...range(table.size).map((key) => table.varValue(key))];

describe.each([UnificationTable, PersistentUnificationTable])("$name", (Table) => {
  function tableOf(unifier, ...values) {
    const table = new Table(unifier);
    for (const value of values) table.newKey(value);
    return table;
  }

  function expectRefused(table, action, error) {
    const before = stateOf(table);
    expect(action).toThrow(error);
    expect(stateOf(table)).toEqual(before);
  }

  test("a transaction keeps only a success, and speculate keeps nothing", () => {
    const table = tableOf(merging(Math.max), 1);
    const raiseTo = (value, finish) => () => finish(table.unionValue(0, value));
    expect(table.transaction(raiseTo(2, () => ok("kept")))).toEqual(ok("kept"));
    expect(table.transaction(raiseTo(3, () => err("undone")))).toEqual(err("undone"));
    expect(table.speculate(raiseTo(4, () => table.probeValue(0)))).toBe(4);
    expect(table.speculate(() => table.transaction(raiseTo(5, ok))).ok).toBe(true);
    expect(table.probeValue(0)).toBe(2);
  });

  test.each(["transaction", "speculate"])("%s undoes a body that misbehaves", (name) => {
    const table = tableOf(noValues, undefined);
    const outer = table.snapshot();
    const after = (finish) => () => table[name](() => finish(table.newKey()));
    expectRefused(
      table,
      after(() => JSON.parse("{")),
      SyntaxError,
    );
    expectRefused(
      table,
      after(() => Promise.resolve(ok())),
      /synchronous/,
    );
    expectRefused(
      table,
      after(() => ok(table.snapshot())),
      /left a snapshot open/,
    );
    expectRefused(
      table,
      after(() => table.commit(outer)),
      /innermost/,
    );
    if (name === "transaction")
      expectRefused(
        table,
        after(() => true),
        /result of the body/,
      );
    const started = vi.fn();
    expectRefused(table, () => table[name](async () => started()), /synchronous/);
    expect(started).not.toHaveBeenCalled();
    table.commit(outer);
  });

  test("a snapshot closes once, in order, where it was opened", () => {
    const table = tableOf(noValues);
    const [outer, key, inner] = [table.snapshot(), table.newKey(), table.snapshot()];
    const foreign = new Table(noValues).snapshot();
    for (const name of ["rollbackTo", "commit"]) {
      expectRefused(table, () => table[name](outer), /not the innermost/);
      expectRefused(table, () => table[name](foreign), /taken somewhere else/);
      expect(() => table.clone()[name](inner)).toThrow(/not open/);
    }
    table.commit(inner);
    table.snapshot();
    for (const name of ["rollbackTo", "commit", "keysSince"]) {
      expectRefused(table, () => table[name](inner), /spent/);
      expect(() => new Table(noValues)[name](undefined)).toThrow(/expected an open snapshot/);
    }
    expect(table.keysSince(outer)).toEqual([key]);
  });

  test("a bad or rolled-back key is refused", () => {
    const table = tableOf(merging(Math.max), 1, 2);
    const gone = table.speculate(() => table.newKey(3));
    for (const bad of [...NOT_INDICES, gone]) {
      for (const name of [
        "find",
        "members",
        "probeValue",
        "varValue",
        "unifyVarValue",
        "unionValue",
        "union",
        "unioned",
      ]) {
        expectRefused(table, () => table[name](bad, 0), RangeError);
      }
      for (const name of ["unifyVarVar", "union", "unioned"])
        expectRefused(table, () => table[name](0, bad), RangeError);
    }
    for (const bad of [...NOT_INDICES, 1e8]) expectRefused(table, () => table.reserve(bad), RangeError);
    table.reserve(100);
    expect(table.size).toBe(2);
  });

  test("no callback can change the table, but each can read it", () => {
    let meddle = () => {};
    const table = tableOf({ unify: (a) => ok(meddle() ?? a) }, 1, 2);
    const snapshot = table.snapshot();
    const changes = [
      () => table.newKey(0),
      () => table.union(0, 1),
      () => table.unionValue(0, 1),
      () => table.resetUnifications(() => 0),
      () => table.snapshot(),
      () => table.commit(snapshot),
      () => table.rollbackTo(snapshot),
      () => table.speculate(() => 0),
    ];
    for (meddle of changes) {
      expectRefused(table, () => table.union(0, 1), /worklist .* transaction/);
      expectRefused(table, () => table.unionValue(0, 1), /worklist/);
      expectRefused(table, () => table.resetUnifications((key) => (key === 1 ? meddle() : 9)), /worklist/);
    }
    meddle = () => table.probeValue(1) + 1;
    table.union(0, 1);
    table.commit(snapshot);
    expect(table.probeValue(0)).toBe(3);
  });

  test("a unifier that misbehaves changes nothing", () => {
    const bare = tableOf({ unify: Math.max }, 1, 2);
    expectRefused(bare, () => bare.unifyVarVar(0, 1), /result of unify/);
    expectRefused(bare, () => bare.unifyVarValue(0, 5), /result of unify/);
    const stray = tableOf({ ...merging(Math.max), orderRoots: () => 2 }, 1, 2, 3);
    expectRefused(stray, () => stray.union(0, 1), /must return 0, 1 or undefined; got 2/);
    const fallible = tableOf(equalValues(), 1, 2);
    expectRefused(fallible, () => fallible.union(0, 1), /do not unify \(\[1,2]\)/);
    expectRefused(fallible, () => fallible.unionValue(0, 2), /do not unify/);
  });

  test("a chain a million deep is compressed, and restored", () => {
    const size = 1_000_000;
    const table = new Table({ ...noValues, orderRoots: (_a, _aValue, b) => b });
    for (let key = table.newKey(); key < size - 1; key++) table.union(key, table.newKey());
    expect(table.speculate(() => [table.find(0), table.varValue(1).parent])).toEqual([size - 1, size - 1]);
    expect(table.varValue(1)).toEqual({ parent: 2, rank: size - 1, value: undefined });
  });

  test.each([
    ["replaced with no snapshot", (table) => table.unionValue(0, {})],
    ["replaced in a commit", (table) => table.transaction(() => table.unifyVarValue(0, {}))],
    ["merged away", (table) => table.union(0, table.newKey({}))],
    [
      "written, then rolled back",
      (table, track) => table.speculate(() => range(2).map(() => table.unionValue(0, track()))),
    ],
    ["of a key rolled back", (table, track) => table.speculate(() => range(300).map(() => table.newKey(track())))],
  ])("a value %s is released", async (name, act) => {
    const references = [];
    const track = () => references[references.push(new WeakRef({})) - 1].deref();
    const table = tableOf(
      merging((_old, next) => next),
      name.includes("rolled back") ? {} : track(),
    );
    act(table, track);
    await isCollected(references[0]);
    expect([references.filter((reference) => reference.deref()), table.probeValue(0)]).toEqual([[], {}]);
  });

  test.each([
    ["optional values", optional(merging((a, b) => a + b)), (key) => (key % 3 === 0 ? `${key},` : undefined)],
    ["no values", noValues, () => undefined],
  ])("the short cuts for %s build the same trees as asking the unifier in a snapshot", (_name, unifier, valueAt) => {
    for (const seed of range(20)) {
      const unifiers = [unifier, unifier, { unify: (a, b) => unifier.unify(a, b) }];
      const tables = unifiers.map((each) => tableOf(each, ...range(200).map(valueAt)));
      for (const table of tables.slice(1)) table.snapshot();
      const random = seededRandom(seed);
      for (const _ of range(20 * seed)) {
        const [a, b] = range(2).map(() => Math.floor(random() * 200));
        for (const table of tables) table.union(a, b);
      }
      for (const table of tables.slice(0, 2)) expect(stateOf(table)).toEqual(stateOf(tables[2]));
    }
  });

  test("no short cut passes over orderRoots", () => {
    for (const unifier of [noValues, optional(noValues)]) {
      const table = tableOf({ ...unifier, orderRoots: (a) => a }, undefined, undefined);
      table.union(0, 1);
      expect(table.find(1)).toBe(0);
    }
  });

  test("a value that differs only in the sign of zero is still written", () => {
    const table = tableOf(merging(Math.min), 0);
    table.unionValue(0, -0);
    expect(table.probeValue(0)).toBe(-0);
  });

  test("the index of members is built once, however many rollbacks and clones follow", () => {
    const table = tableOf(noValues, ...range(1000));
    table.speculate(() => table.members(0));
    const link = vi.spyOn((Table === UnificationTable ? ArrayStore : PersistentStore).prototype, "link");
    const sizes = [table.speculate(() => [table.union(0, 1), table.members(0)][1]), table.clone().members(0)];
    expect([sizes.map((keys) => keys.length), link.mock.calls.length < 100]).toEqual([[2, 1], true]);
    link.mockRestore();
  });

  test("keysSince does not read the changes, of which there are 200,000 runs", () => {
    const table = tableOf(merging(Math.max), 0);
    const outer = table.snapshot();
    let listed = 0;
    for (const value of range(200_000)) {
      table.transaction(() => table.unifyVarValue(value === 199_999 ? table.newKey(0) : 0, value));
      listed += table.keysSince(outer).length;
    }
    expect(listed).toBe(1);
  });

  test("it prints briefly", () => {
    expect(inspect(tableOf(noValues, 1, 2))).toBe(`${Table.name}(2 keys)`);
  });
});

test("the ready-made unifiers", () => {
  const same = equalValues();
  expect([same.unify(Number.NaN, Number.NaN), same.unify(0, -0), same.unify(1, "1")]).toEqual([
    ok(Number.NaN),
    ok(0),
    err([1, "1"]),
  ]);
  expect(equalValues((a, b) => a.length === b.length).unify("ab", "cd")).toEqual(ok("ab"));
  const maybe = optional({ ...same, orderRoots: (a) => a });
  expect([maybe.unify(undefined, null), maybe.unify(null, undefined), maybe.unify(null, 0)]).toEqual([
    ok(null),
    ok(null),
    err([null, 0]),
  ]);
  expect([maybe.orderRoots(4, 1, 5, 1), maybe.orderRoots(4, undefined, 5, 1)]).toEqual([4, undefined]);
});
