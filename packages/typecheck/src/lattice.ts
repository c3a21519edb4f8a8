import type { Result } from "@disjoint/core";
import { badType, checkCount, checkFunction, checkOptionalFunction, describe, MAX_ITEMS } from "@disjoint/internal";

/**
 * The types of a language, ordered from the vague `top` down to exact ones. A `T` describes one node, such as "a pair";
 * the checker keeps track of what is inside. Values of `T` are never changed.
 */
export interface TypeLattice<T, E> {
  /** The type about which nothing is known. */
  top: T;
  /**
   * The vaguest type that is both `a` and `b`, or why there is none. It must be commutative, associative and
   * idempotent, with `top` as its identity, and no type may be narrowed without end.
   */
  meet(a: T, b: T): Result<T, E>;
  /** Whether two types are the same. Propagation stops where they are. */
  equals(a: T, b: T): boolean;
  /**
   * How many children a type has, or `undefined` for any number, as is usual for `top`. Below `top`, narrowing a type
   * must keep a fixed number. Without this method no type has children.
   */
  arity?(type: T): number | undefined;
  /** A type's name in messages and in `formatType`, without its children. */
  format?(type: T): string;
}

/** Throws unless `lattice` has the shape of a {@link TypeLattice} whose `top` is finite. */
export function checkLattice<T, E>(lattice: TypeLattice<T, E>): void {
  if (typeof lattice !== "object" || lattice === null || !("top" in lattice)) {
    throw badType("TypeChecker", "the lattice", "an object with top, meet and equals", lattice);
  }
  checkFunction("TypeChecker", "the lattice's meet", lattice.meet);
  checkFunction("TypeChecker", "the lattice's equals", lattice.equals);
  checkOptionalFunction("TypeChecker", "the lattice's arity", lattice.arity);
  checkOptionalFunction("TypeChecker", "the lattice's format", lattice.format);
  const arity = arityOf(lattice, lattice.top);
  // Missing children are filled with keys of type top, which would then miss children of their own.
  if (arity) throw new RangeError(`TypeChecker: the arity of top must be undefined or 0; got ${arity}`);
}

/** The checked arity of `type`. */
export function arityOf<T, E>(lattice: TypeLattice<T, E>, type: T): number | undefined {
  const arity = lattice.arity ? lattice.arity(type) : 0;
  return arity === undefined ? undefined : checkCount("TypeChecker", "an arity", arity, MAX_ITEMS);
}

/** The name of `type`, without its children. */
export function nameOf<T, E>(lattice: TypeLattice<T, E>, type: T): string {
  if (lattice.format) return lattice.format(type);
  return typeof type === "string" ? type : describe(type);
}
