// Checked against the built declarations. Each @ts-expect-error fails the test if its line compiles.
import { err, ok, type Result } from "@disjoint/core";
import {
  equalValues,
  type Key,
  merging,
  noValues,
  optional,
  PersistentUnificationTable,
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
