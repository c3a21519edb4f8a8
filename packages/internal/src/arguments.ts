import { describe } from "./printing.js";

/** The most entries of anything that lives in a plain array. V8 aborts the process a little above this. */
export const MAX_ITEMS = 100_000_000;

/** Whether `value` is an integer from 0 to `size - 1`. */
export function isIndex(value: unknown, size: number): value is number {
  return typeof value === "number" && value >>> 0 === value && value < size;
}

/** The error for a `value` that fails {@link isIndex}. */
export function badIndex(operation: string, name: string, value: unknown, size: number): RangeError {
  const allowed = size > 0 ? `must be an integer from 0 to ${size - 1}` : "cannot exist, as there are none";
  return new RangeError(`${operation}: ${name} ${allowed}; got ${describe(value)}`);
}

/** Returns `value`, with -0 as 0. Throws a `RangeError` unless it is an integer from 0 to `size - 1`. */
export function checkIndex(operation: string, name: string, value: unknown, size: number): number {
  if (!isIndex(value, size)) throw badIndex(operation, name, value, size);
  return value | 0;
}

/** Returns `value`, with -0 as 0. Throws a `RangeError` unless it is an integer from `min` to `max`. */
export function checkCount(operation: string, name: string, value: unknown, max: number, min = 0): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= min && value <= max) return value || 0;
  throw new RangeError(`${operation}: ${name} must be an integer from ${min} to ${max}; got ${describe(value)}`);
}

/** Throws a `RangeError` if a collection would hold `count` of `what` and that is more than {@link MAX_ITEMS}. */
export function checkRoom(operation: string, what: string, count: number): void {
  if (count > MAX_ITEMS) throw new RangeError(`${operation}: at most ${MAX_ITEMS} ${what} fit; this needs ${count}`);
}

/** The error for a `value` of the wrong kind. */
export function badType(operation: string, name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${operation}: ${name} must be ${expected}; got ${describe(value)}`);
}

/** Throws a `TypeError` unless `value` is a function. */
export function checkFunction(operation: string, name: string, value: unknown): void {
  if (typeof value !== "function") throw badType(operation, name, "a function", value);
}

/** Throws a `TypeError` unless `value` is a function or `undefined`. */
export function checkOptionalFunction(operation: string, name: string, value: unknown): void {
  if (value !== undefined) checkFunction(operation, name, value);
}

/** Whether `value` has a method called `name`. ESM and CJS builds have separate classes, so `instanceof` won't do. */
export function hasMethod(value: unknown, name: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | null | undefined)?.[name] === "function";
}

/** Throws a `TypeError` unless `value` is iterable. */
export function checkIterable(operation: string, name: string, value: unknown): void {
  if (!hasMethod(value, Symbol.iterator)) throw badType(operation, name, "iterable", value);
}

/** Throws a `TypeError` unless `pair` is array-like, with two entries or more. A string is not. */
export function checkPair(operation: string, name: string, pair: ArrayLike<unknown>): void {
  if (typeof pair !== "object" || !(pair?.length >= 2)) throw badType(operation, name, "an array of two items", pair);
}

/** Returns the length of an array-like. Throws a `TypeError` for anything else, a `RangeError` above `max`. */
export function checkLength(operation: string, name: string, value: ArrayLike<unknown>, max: number): number {
  if (typeof value?.length !== "number") throw badType(operation, name, "an array", value);
  return checkCount(operation, `the length of ${name}`, value.length, max);
}

/** Throws a `TypeError` unless `options` is an object. This catches a bare number or function in its place. */
export function checkOptions(operation: string, options: unknown): void {
  if (typeof options !== "object" || options === null) throw badType(operation, "options", "an object", options);
}

/** Throws a `TypeError` unless `result`, which the callback `name` returned, is a `Result`. */
export function checkResult(operation: string, name: string, result: { readonly ok: boolean }): void {
  if (typeof result?.ok !== "boolean") {
    throw badType(operation, `the result of ${name}`, "{ ok: true, value } or { ok: false, error }", result);
  }
}
