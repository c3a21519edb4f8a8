import { expect, test } from "vitest";
import { KeyBatch, KeyIndex, NONE } from "../src/index.js";
import { StringTable } from "../src/string-table.js";
import { range, seededRandom } from "./testing.js";

/** Numbers `keys` in batches, new ones from the size of the index up. */
function numberAll(index, keys, admit = () => index.size) {
  const [batch, numbers] = [new KeyBatch(), []];
  for (const key of keys) {
    batch.push(key, key);
    if (batch.isFull) numbers.push(...batch.number(index, admit));
  }
  return [...numbers, ...batch.number(index, admit)];
}

const names = (count) => range(count).map((i) => `k${i}`);

test("keys of all kinds get the numbers that a Map gives, before and after the move to a table", () => {
  const random = seededRandom(1);
  const kinds = [(n) => `k${n}`, (n) => `\ud83d${n}`, (n) => n, (n) => -n / 2, (n) => `${n % 99}`.repeat(n % 80)];
  const keys = range(200_001).map(() => kinds[Math.floor(5 * random())](Math.floor(40_000 * random())));
  const [index, model] = [new KeyIndex(new Map()), new Map()];
  const expected = keys.map((key) => model.get(key) ?? model.set(key, model.size).size - 1);
  expect(numberAll(index, keys)).toEqual(expected);
  expect(index.others).toBeInstanceOf(StringTable);
  const copy = index.clone(new Map());
  index.delete("k7");
  expect([index.get("k7"), index.size, copy.size]).toEqual([NONE, model.size - 1, model.size]);
  expect(keys.map((key) => copy.get(key))).toEqual(expected);
});

test("an index keeps its Map while it is small, has no strings, or has seen few batches", () => {
  const [small, numeric, single] = range(3).map(() => new KeyIndex(new Map()));
  numberAll(small, names(5000));
  numberAll(numeric, range(70_000).map(Math.sqrt));
  for (const name of names(70_000)) single.add(name, 0);
  numberAll(single, names(5000));
  for (const { others } of [small, numeric, single]) expect(others).toBeInstanceOf(Map);
  for (const _ of range(6)) numberAll(single, names(5000));
  expect(single.others).toBeInstanceOf(StringTable);
});

test.each([10, 70_000])("if the key after %i is refused, those before it are kept", (room) => {
  const index = new KeyIndex(new Map());
  const admit = () => {
    if (index.size === room) throw new Error("full");
    return index.size;
  };
  expect(() => numberAll(index, names(room + 5), admit)).toThrow("full");
  expect([index.size, index.get(`k${room - 1}`), index.get(`k${room}`)]).toEqual([room, room - 1, NONE]);
});
