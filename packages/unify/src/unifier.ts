import { err, ok, type Result } from "@disjoint/core";
import { badType, checkFunction, checkOptionalFunction, hasMethod, isSameKey } from "@disjoint/internal";
import type { Key } from "./key.js";

/** How a table merges values of type `V`, and what error `E` it gives when they clash. */
export interface Unifier<V, E = never> {
  /**
   * The value of two sets once joined. `a` is the first key's value. It must leave `a` and `b` as they are, since
   * snapshots and clones share them. It may read the table, but not change it.
   */
  unify(a: V, b: V): Result<V, E>;
  /** Which of two roots stays the root. `undefined` leaves it to rank, which keeps the trees shallow. */
  orderRoots?(a: Key, aValue: V, b: Key, bValue: V): Key | undefined;
}

/** The one success without a value. It is shared, so it is frozen. */
export const DONE: Result<void, never> = /* @__PURE__ */ Object.freeze({ ok: true, value: undefined });

/** Throws a `TypeError` unless `unifier` has the shape of a {@link Unifier}. */
export function checkUnifier<V, E>(operation: string, unifier: Unifier<V, E>): void {
  if (!hasMethod(unifier, "unify")) throw badType(operation, "the unifier", "an object with a unify method", unifier);
  checkOptionalFunction(operation, "orderRoots", unifier.orderRoots);
}

/** Marks a `unify` to which `undefined` adds nothing. The mark is on the function, so a replacement does not get it. */
function ignoringUnknown<Unify extends object>(unify: Unify): Unify {
  return Object.assign(unify, { ignoresUnknown: true });
}

/** Whether a root without a value can be joined by rank and without asking `unifier`, whose answer is known. */
export function ignoresUnknown<V, E>(unifier: Unifier<V, E>): boolean {
  return unifier.orderRoots === undefined && "ignoresUnknown" in unifier.unify;
}

/** For keys that carry nothing: a plain union-find with snapshots. */
export const noValues: Unifier<void> = /* @__PURE__ */ Object.freeze({
  unify: /* @__PURE__ */ ignoringUnknown(() => DONE),
});

/** For values that always merge, such as `merging(Math.max)`. Throws a `TypeError` unless `merge` is a function. */
export function merging<V>(merge: (a: V, b: V) => V): Unifier<V> {
  checkFunction("merging", "merge", merge);
  return { unify: (a, b) => ok(merge(a, b)) };
}

/**
 * For values that merge only if they are equal, by default as `Map` keys are. The first is kept, and the error is the
 * two values. Throws a `TypeError` if `equals` is no function.
 */
export function equalValues<V>(equals: (a: V, b: V) => boolean = isSameKey): Unifier<V, [V, V]> {
  checkFunction("equalValues", "equals", equals);
  return { unify: (a, b) => (equals(a, b) ? ok(a) : err([a, b])) };
}

/**
 * Adds `undefined` to a unifier's values, as "not known yet": it merges with anything. The inner unifier, with its
 * `orderRoots`, is asked only when both values are known. Throws a `TypeError` if it is no unifier.
 */
export function optional<V, E = never>(known: Unifier<V, E>): Unifier<V | undefined, E> {
  checkUnifier("optional", known);
  const unifier: Unifier<V | undefined, E> = {
    unify: ignoringUnknown((a, b) =>
      a === undefined || b === undefined ? ok(a === undefined ? b : a) : known.unify(a, b),
    ),
  };
  if (known.orderRoots) {
    unifier.orderRoots = (a, aValue, b, bValue) =>
      aValue === undefined || bValue === undefined ? undefined : known.orderRoots?.(a, aValue, b, bValue);
  }
  return unifier;
}
