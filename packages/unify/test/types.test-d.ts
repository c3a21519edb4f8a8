// Checked against the built declarations. Each @ts-expect-error fails the test if its line compiles.
import { err, ok, type Result } from "@disjoint/core";
import {
  equalValues,
  type Key,
  merging,
  noValues,
  optional,
  PersistentUnificationTable,
  type Table,
  UndoLog,
  UnificationTable,
} from "@disjoint/unify";
import { expectTypeOf, test } from "vitest";

const numbers = new UnificationTable(merging<number>(Math.max));
const maybes = new UnificationTable(optional(merging<number>(Math.max)));
const words = new PersistentUnificationTable(equalValues<string>());
const [number, maybe, word] = [numbers.newKey(1), maybes.newKey(1), words.newKey("a")];

test("a key of one kind does not fit a table of another", () => {
  expectTypeOf(numbers.clone().find(number)).toEqualTypeOf<Key<number>>();
  // @ts-expect-error
  numbers.find(word);
  // @ts-expect-error
  numbers.find(maybe);
  // @ts-expect-error
  maybes.find(number);
  // @ts-expect-error
  numbers.find(0);
  const regions = new UnificationTable<void, never, "region">(noValues);
  // @ts-expect-error
  new UnificationTable<void, never, "effect">(noValues).find(regions.newKey());
  // @ts-expect-error
  new UnificationTable(equalValues<unknown>()).find(number);
});

test("a plain Key fits every table", () => {
  const keys: Key[] = [number, word];
  expectTypeOf(words.probeValue(keys[1])).toBeString();
});

test("union and unionValue compile only where nothing can fail", () => {
  numbers.union(number, number);
  maybes.unionValue(maybe, undefined);
  // @ts-expect-error
  words.union(word, word);
  // @ts-expect-error
  words.unionValue(word, "b");
  const fallible = new UnificationTable(optional(equalValues<number>()));
  // @ts-expect-error
  fallible.union(maybe, maybe);
  expectTypeOf(words.unifyVarVar(word, word)).toEqualTypeOf<Result<void, [string, string]>>();
});

test("a body's result keeps its type, and may not be a promise", () => {
  expectTypeOf(numbers.speculate(() => numbers.size)).toBeNumber();
  expectTypeOf(numbers.speculate(() => {})).toBeVoid();
  expectTypeOf(numbers.transaction(() => (numbers.size ? ok(1) : err("no")))).toExtend<Result<number, string>>();
  const generic = <T>(body: () => T): T => numbers.speculate(body);
  expectTypeOf(generic(() => "text")).toBeString();
  // @ts-expect-error
  numbers.transaction(async () => ok(1));
});

test("a transaction's body may fail in two ways", () => {
  const outcome = words.transaction(() => (words.size ? words.unifyVarVar(word, word) : err(404)));
  if (!outcome.ok) expectTypeOf(outcome.error).toEqualTypeOf<[string, string] | number>();
  expectTypeOf(numbers.transaction<number, string>(() => ok(1))).toEqualTypeOf<Result<number, string>>();
});

test("Table takes either table, and keeps their rules", () => {
  const either: Table<number>[] = [numbers, new PersistentUnificationTable(merging<number>(Math.max))];
  either[0].clone().union(number, number);
  expectTypeOf(either[1].members(number)).toEqualTypeOf<Key<number>[]>();
  const fallible: Table<string, [string, string]> = words;
  // @ts-expect-error
  fallible.union(word, word);
  // @ts-expect-error
  either.push(words);
});

declare const cjs: typeof import("@disjoint/unify", { with: { "resolution-mode": "require" }});

test("the other module format's logs, unifiers, snapshots and tables fit", () => {
  const log = new cjs.UndoLog();
  const table = new UnificationTable(cjs.merging<number>(Math.max), { log });
  table.rollbackTo(log.snapshot());
  expectTypeOf(new cjs.UnificationTable(merging<number>(Math.max), { log: new UndoLog() })).toExtend<Table<number>>();
});
