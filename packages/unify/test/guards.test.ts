import { testWrongKinds } from "@disjoint/internal/testing";
import { expect, test, vi } from "vitest";
import {
  equalValues,
  merging,
  noValues,
  optional,
  PersistentUnificationTable,
  UndoLog,
  UnificationTable,
} from "../src/index.js";

vi.mock("@disjoint/internal", async (original) => {
  const { withRoomFor } = await import("@disjoint/internal/testing");
  return withRoomFor(3, await original());
});

const table = new UnificationTable(noValues);

testWrongKinds({
  "UnificationTable: the unifier": () => new UnificationTable(merging),
  "UnificationTable: orderRoots": () => new UnificationTable({ ...noValues, orderRoots: 1 }),
  "UnificationTable: options": () => new UnificationTable(noValues, 1),
  "UnificationTable: log": () => new UnificationTable(noValues, { log: {} }),
  "PersistentUnificationTable: the unifier": () => new PersistentUnificationTable(),
  "resetUnifications: valueOf": () => table.resetUnifications(0),
  "transaction: body": () => table.transaction(),
  "speculate: body": () => table.speculate(),
  "record: undo": () => new UndoLog().record("undo"),
  "merging: merge": () => merging(1),
  "equalValues: equals": () => equalValues(1),
  "optional: the unifier": () => optional(1),
});

test.each([UnificationTable, PersistentUnificationTable])("$name takes only a unifier", (Table) => {
  for (const bad of [undefined, Math.max, merging, { ...noValues, orderRoots: 1 }]) {
    expect(() => new Table(bad)).toThrow(TypeError);
    expect(() => new Table(bad)).toThrow(/ must be /);
  }
});

test.each([UnificationTable, PersistentUnificationTable])("a full $name refuses another key", (Table) => {
  const full = new Table(noValues);
  expect([full.newKey(), full.newKey(), full.newKey()]).toEqual([0, 1, 2]);
  expect(() => full.newKey()).toThrow(/^newKey: at most/);
  expect(full.size).toBe(3);
});
