import type { Constraint, TypeKey } from "./constraint.js";
import { arityOf, nameOf, type TypeLattice } from "./lattice.js";

/**
 * What went wrong, and at which key: two `types` have no meet, or a `type` would have more `children` than its arity.
 * If that key was made by the failed call itself, `key` is its nearest ancestor that still exists.
 */
export type Clash<T, E> =
  { kind: "meet"; key: TypeKey; types: [T, T]; error: E } | { kind: "arity"; key: TypeKey; type: T; children: number };

/** Why `impose` or `childKey` failed. Pass this very object to `explain` for the constraints behind it. */
export type TypeConflict<T = unknown, E = unknown, Reason = unknown> = Clash<T, E> & {
  /** The clash in one line. */
  message: string;
  /** The constraint that failed. A failed `childKey` has none. */
  constraint?: Constraint<T>;
  /** The reason that came with that constraint. */
  reason?: Reason;
};

/** A clash in one line. */
export function messageOf<T, E>(lattice: TypeLattice<T, E>, clash: Clash<T, E>): string {
  if (clash.kind === "arity") return tooManyChildren(lattice, clash.type, clash.children);
  const [a, b] = clash.types.map((type) => nameOf(lattice, type));
  const detail = clash.error instanceof Error ? clash.error.message : clash.error;
  return `${a} conflicts with ${b}${typeof detail === "string" && detail ? `: ${detail}` : ""}`;
}

/** Says that `type` cannot have that many `children`. */
export function tooManyChildren<T, E>(lattice: TypeLattice<T, E>, type: T, children: number): string {
  const arity = arityOf(lattice, type);
  return `${nameOf(lattice, type)} has ${arity} ${arity === 1 ? "child" : "children"}, not ${children}`;
}
