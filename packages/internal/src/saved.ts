// What every `toJSON` and `fromJSON` shares. Saved data is a plain object that starts with its format and version.

import { badType } from "./arguments.js";
import { describe } from "./printing.js";

/** The fields of saved data, of which nothing is known yet. */
export type SavedFields = Readonly<Record<string, unknown>>;

/** The start of saved data of this `kind`, to spread before the other fields. */
export function envelope<Kind extends string>(kind: Kind): { format: `disjoint/${Kind}`; version: 1 } {
  return { format: `disjoint/${kind}`, version: 1 };
}

/**
 * Returns `data` if it starts as {@link envelope} says. Throws a `RangeError` for a later version, and a `TypeError`
 * for another format or anything else.
 */
export function openEnvelope(kind: string, data: unknown): SavedFields {
  if (typeof data !== "object" || data === null) {
    throw badType("fromJSON", "data", "the object that toJSON gave, parsed if it was text", data);
  }
  const { format, version } = data as SavedFields;
  const expected = envelope(kind);
  if (format !== expected.format) throw badType("fromJSON", "format", describe(expected.format), format);
  if (Number.isInteger(version) && (version as number) > expected.version) {
    throw new RangeError(`fromJSON: this release reads version ${expected.version} of ${format}; got ${version}`);
  }
  if (version !== expected.version) throw damaged("version", "a positive integer", version);
  return data as SavedFields;
}

/** The `TypeError` for a part of saved data that `toJSON` cannot have written. */
export function damaged(name: string, expected: string, value: unknown): TypeError {
  return badType("fromJSON: the data is damaged", name, expected, value);
}

/** The error for a key that comes again at `list[index]`, which is what JSON makes of `undefined` beside `null`. */
export function repeatedKey(list: string, index: number, key: unknown): TypeError {
  return damaged(`${list}[${index}]`, "a new key (JSON may have made two alike, or keyOf may differ)", key);
}

/** Returns the field `name`. Throws {@link damaged} unless it is an integer from `min` to `max`. */
export function savedInteger(fields: SavedFields, name: string, min: number, max: number): number {
  const value = fields[name];
  if (!isWithin(value, min, max)) throw damaged(name, `an integer from ${min} to ${max}`, value);
  return value || 0;
}

/** Returns the field `name`, not copied. Throws {@link damaged} unless it is an array, of `length` if that is given. */
export function savedList(fields: SavedFields, name: string, length?: number): readonly unknown[] {
  const list = fields[name];
  if (!Array.isArray(list)) throw damaged(name, "an array", list);
  if (length !== undefined && list.length !== length) throw damaged(`the length of ${name}`, `${length}`, list.length);
  return list;
}

/** As {@link savedList}, for a list of integers from `min` to `max`. O(length). */
export function savedIntegers(
  fields: SavedFields,
  name: string,
  min: number,
  max: number,
  length?: number,
): readonly number[] {
  const list = savedList(fields, name, length);
  const bad = list.findIndex((value) => !isWithin(value, min, max));
  if (bad >= 0) throw damaged(`${name}[${bad}]`, `an integer from ${min} to ${max}`, list[bad]);
  return list as readonly number[];
}

/** As {@link savedList}, for labels that count from 0 by first appearance. O(length). */
export function savedLabels(fields: SavedFields, name: string, length?: number): readonly number[] {
  const list = savedList(fields, name, length);
  for (let i = 0, next = 0; i < list.length; i++) {
    if (!isWithin(list[i], 0, next)) throw damaged(`${name}[${i}]`, `an integer from 0 to ${next}`, list[i]);
    if (list[i] === next) next++;
  }
  return list as readonly number[];
}

function isWithin(value: unknown, min: number, max: number): value is number {
  return Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
}
