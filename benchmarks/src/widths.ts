import { ok } from "@disjoint/core";
import type { TypeLattice } from "@disjoint/typecheck";

/** Integer types by their bits. The wider is the meet. */
export const widths: TypeLattice<number, never> = {
  top: 0,
  meet: (a, b) => ok(Math.max(a, b)),
  equals: (a, b) => a === b,
};
