import { err, ok } from "@disjoint/core";

const ARITIES = new Map([["any"], ["tuple"], ["opt", 1], ["pair", 2], ["cell", 1], ["fn", 2]]);

/** The lattice of the recorded cases. Of two integer types, the wider is the meet. */
export const lattice = {
  top: "any",
  equals: Object.is,
  arity: (type) => (ARITIES.has(type) ? ARITIES.get(type) : 0),
  meet(...types) {
    const known = [...new Set(types)].filter((type) => type !== "any");
    if (known.length < 2) return ok(known[0] ?? "any");
    const widths = known.map((type) => Number(type.match(/^int(\d+)$/)?.[1]));
    return widths.some(Number.isNaN) ? err("different kinds") : ok(`int${Math.max(...widths)}`);
  },
};

export const spell = (type, children) => type + (children.length > 0 ? `(${children.join(",")})` : "");

/** The same types, where a cell is invariant and a function contravariant in its parameter. */
export const variantLattice = {
  ...lattice,
  variance(type, index) {
    if (type === "any") return undefined;
    return type === "cell" ? "invariant" : type === "fn" && index === 0 ? "contravariant" : "covariant";
  },
};
