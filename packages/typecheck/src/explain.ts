import { DisjointSetForest } from "@disjoint/core";
import type { PagedList } from "@disjoint/internal";
import type { Handout } from "./child-keys.js";
import type { Constraint } from "./constraint.js";
import { ConstraintLog } from "./constraint-log.js";
import { arityOf, type TypeLattice } from "./lattice.js";
import { minimise } from "./minimise.js";
import { childrenOf } from "./shape.js";
import type { Extent } from "./snapshot-stack.js";
import { type Origin, type Place, Solver } from "./solver.js";

/** One step of an explanation. */
export interface Cause<T, Reason> {
  /** Equal to the constraint that was imposed, though not always the same object. */
  constraint: Constraint<T>;
  /** What was passed to `impose` with it, if anything. */
  reason: Reason | undefined;
}

/** The call that failed: an `impose`, or a `childKey` for this place. */
export type Attempt<T, Reason> = Cause<T, Reason> | Place;

/** Everything that a checker was told. Explaining only reads it. */
export interface History<T, E, Reason> {
  readonly lattice: TypeLattice<T, E>;
  readonly origins: PagedList<Origin<T>>;
  readonly handouts: readonly Handout[];
  readonly constraints: ConstraintLog<T, Reason | undefined>;
}

/**
 * A minimal set of constraints behind the failure of `attempt`, or `undefined` if it no longer fails. It is sought
 * among those that `survived` from before the attempt, and failing that among all up to the `present`.
 */
export function explain<T, E, Reason>(
  history: History<T, E, Reason>,
  attempt: Attempt<T, Reason>,
  survived: Extent,
  present: Extent,
): Cause<T, Reason>[] | undefined {
  const failed = new ConstraintLog<T, undefined>();
  if ("constraint" in attempt) failed.append(attempt.constraint, undefined, Number.POSITIVE_INFINITY);
  const seeds = "constraint" in attempt ? failed.keys(0) : [attempt.parent];
  // A rolled-back key's number may since have gone to another key.
  if (seeds.some((key) => key >= survived.keys)) return undefined;

  for (const extent of [survived, present]) {
    const { solver, candidates } = replayStructure(history, extent, seeds);
    const clash = "constraint" in attempt ? failed.apply(0, solver) : solver.grow(attempt.parent, attempt.index + 1);
    const { constraints } = history;
    const ids = clash ? [] : minimise(solver, candidates, (id) => constraints.apply(id, solver) !== undefined);
    if (!ids) continue;
    const causes = ids.map((id) => ({ constraint: constraints.constraint(id), reason: constraints.reason(id) }));
    return "constraint" in attempt ? [...causes, { ...attempt }] : causes;
  }
  // No constraint is to blame where even `top` may not have the child.
  return "constraint" in attempt || arityOf(history.lattice, history.lattice.top) === undefined ? undefined : [];
}

/** A new solver that knows only the structure connected to `seeds`, and the constraints connected to them. */
function replayStructure<T, E, Reason>(
  history: History<T, E, Reason>,
  extent: Extent,
  seeds: number[],
): { solver: Solver<T, E>; candidates: number[] } {
  const { origins, constraints } = history;
  const handouts = history.handouts.slice(0, extent.handouts);
  const connected = new DisjointSetForest(extent.keys);
  const named = new Uint8Array(extent.keys);
  const connect = (keys: number[]): number | undefined => {
    for (const key of keys) {
      named[key] = 1;
      connected.union(keys[0], key);
    }
    return keys[0];
  };
  connect(seeds);
  const anchors = Array.from({ length: extent.constraints }, (_, id) => connect(constraints.keys(id)));
  for (const { parent, child } of handouts) connect([parent, child]);
  // A key that filled a place is structure only if the user went on to name it. Newest first, as each names older ones.
  for (let key = extent.keys - 1; key >= 0; key--) {
    const origin = origins.get(key);
    if (origin && "count" in origin) connect([key, ...childrenOf(origin)]);
    else if (origin && named[key]) connect([key, origin.parent]);
  }
  const matters = (key: number | undefined): boolean => key !== undefined && connected.sameSet(key, seeds[0]);

  const solver = new Solver(withOpenTop(history.lattice));
  while (solver.size < extent.keys) solver.newKey();
  for (let key = 0; key < extent.keys; key++) {
    const origin = origins.get(key);
    if (!origin || !matters(key)) continue;
    if ("count" in origin) solver.narrow(key, { ...origin, children: childrenOf(origin) });
    else solver.attach(key, origin);
  }
  for (const handout of handouts) if (matters(handout.child)) solver.attach(handout.child, handout);
  return { solver, candidates: [...anchors.keys()].filter((id) => matters(anchors[id])) };
}

/** In a replay, a key gets its children before the constraint that gave it a type, so `top` has to allow them. */
function withOpenTop<T, E>(lattice: TypeLattice<T, E>): TypeLattice<T, E> {
  if (arityOf(lattice, lattice.top) === undefined) return lattice;
  return {
    top: lattice.top,
    meet: (a, b) => lattice.meet(a, b),
    equals: (a, b) => lattice.equals(a, b),
    arity: (type) => (lattice.equals(type, lattice.top) ? undefined : arityOf(lattice, type)),
  };
}
