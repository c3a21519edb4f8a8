import { badType, checkFunction, describe } from "@disjoint/internal";

/** How the offsets of an `OffsetForest` combine. They must form a group, which need not commute. */
export interface OffsetGroup<W> {
  /** The offset of an element from itself. */
  readonly zero: W;
  /** `a`, then `b`. It must change neither. */
  add(a: W, b: W): W;
  /** The offset that undoes `a`. */
  negate(a: W): W;
  /** Whether two offsets agree. Allow here for any rounding in `add`. */
  equals(a: W, b: W): boolean;
}

/** The default group. */
export const NUMBERS: OffsetGroup<number> = {
  zero: 0,
  add: (a, b) => a + b,
  negate: (a) => 0 - a,
  equals: (a, b) => a === b,
};

/** Throws a `TypeError` unless `group` has the four parts of an {@link OffsetGroup}. */
export function checkGroup<W>(operation: string, group: OffsetGroup<W>): void {
  if (typeof group !== "object" || group === null || !("zero" in group)) {
    throw badType(operation, "group", "an object with zero, add, negate and equals", group);
  }
  for (const name of ["add", "negate", "equals"] as const) checkFunction(operation, `group.${name}`, group[name]);
}

/** Whether `offset` belongs to `group`, as far as can be told: only the default group's members are known. */
export function isOffset(group: OffsetGroup<unknown>, offset: unknown): boolean {
  return group !== NUMBERS || Number.isFinite(offset);
}

/** Throws a `RangeError` unless {@link isOffset} holds. */
export function checkOffset(operation: string, group: OffsetGroup<unknown>, offset: unknown): void {
  if (isOffset(group, offset)) return;
  throw new RangeError(`${operation}: without a group, offset must be a finite number; got ${describe(offset)}`);
}
