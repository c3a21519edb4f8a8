import { expect, test } from "vitest";
import { checkCount, checkIndex, checkRoom, MAX_ITEMS } from "../src/index.js";
import { NOT_INDICES } from "./testing.js";

test("an error names the operation, what is allowed and the value", () => {
  expect(() => checkIndex("find", "x", "3", 4)).toThrow('find: x must be an integer from 0 to 3; got "3"');
  expect(() => checkIndex("find", "x", 0, 0)).toThrow("find: x cannot exist, as there are none; got 0");
  expect(() => checkCount("add", "count", 0, 9, 1)).toThrow("add: count must be an integer from 1 to 9; got 0");
});

test("the ends of each range are exact", () => {
  expect([checkIndex("", "", 3, 4), checkIndex("", "", -0, 4)]).toEqual([3, 0]);
  expect([checkCount("", "", 4, 4), checkCount("", "", -0, 4)]).toEqual([4, 0]);
  for (const bad of [...NOT_INDICES, 4]) expect(() => checkIndex("", "", bad, 4)).toThrow(RangeError);
  for (const bad of [...NOT_INDICES, 5]) expect(() => checkCount("", "", bad, 4)).toThrow(RangeError);
  checkRoom("", "", MAX_ITEMS);
  expect(() => checkRoom("", "", MAX_ITEMS + 1)).toThrow(RangeError);
});
