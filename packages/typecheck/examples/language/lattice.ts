import { err, ok } from "@disjoint/core";
import type { TypeLattice } from "@disjoint/typecheck";

/** `int` needs at least `bits`, and may have at most `maxBits`. A tuple's size may be open. */
export type Type =
  | { name: "any" | "bool" | "option" }
  | { name: "int"; bits: number; maxBits: number }
  | { name: "tuple"; size?: number };

/** The type of a value. */
export const atLeast = (bits: number): Type => ({ name: "int", bits, maxBits: 64 });
/** The type of a limit: a key that refines a value and that nothing refines, so that `maxBits` flows no further. */
export const exactly = (bits: number): Type => ({ name: "int", bits, maxBits: bits });

export const lattice: TypeLattice<Type, string> = {
  top: { name: "any" },
  equals: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  arity: (type) => (type.name === "tuple" ? type.size : { any: undefined, option: 1, bool: 0, int: 0 }[type.name]),
  variance: (type) => (type.name === "any" ? undefined : "covariant"),
  format: (type) => (type.name === "int" ? `i${type.bits}` : type.name),
  meet(a, b) {
    if (a.name === "any" || b.name === "any") return ok(a.name === "any" ? b : a);
    if (a.name === "int" && b.name === "int") {
      const [bits, maxBits] = [Math.max(a.bits, b.bits), Math.min(a.maxBits, b.maxBits)];
      return bits <= maxBits ? ok({ name: "int", bits, maxBits }) : err(`${bits} bits do not fit in ${maxBits}`);
    }
    if (a.name === "tuple" && b.name === "tuple") {
      if (a.size === undefined || b.size === undefined) return ok(a.size === undefined ? b : a);
      return a.size === b.size ? ok(a) : err(`${a.size} fields are not ${b.size}`);
    }
    return a.name === b.name ? ok(a) : err("");
  },
};
