import type { ChildKeys } from "../child-keys.js";
import type { ConstraintLog } from "../constraint-log.js";
import type { TypeLattice } from "../lattice.js";
import type { Classes } from "../solver/shape.js";

/** Everything that a checker was told. Explaining only reads it. */
export interface History<T, E, Reason = unknown> {
  readonly lattice: TypeLattice<T, E>;
  readonly classes: Classes<T>;
  readonly childKeys: ChildKeys<T, E>;
  readonly facts: ConstraintLog<T, Reason | undefined>;
}
