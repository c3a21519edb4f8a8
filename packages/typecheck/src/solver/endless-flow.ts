import { LargeMap } from "@disjoint/core";
import { meetOrClash, nameOf, type TypeLattice } from "../lattice.js";
import { type Agenda, FLOW } from "./agenda.js";

/**
 * Throws if the present step, which met `bound` and got `met`, is on a flow that cannot end: `equals` finds a change
 * where meeting `bound` again can make none, and the change has already gone twice round a cycle.
 */
export function checkFlowEnds<T, E>(lattice: TypeLattice<T, E>, agenda: Agenda, met: T, bound: T): void {
  const again = meetOrClash(lattice, met, bound);
  if (!again.ok || lattice.equals(met, again.value)) return;
  const visits = new LargeMap<number, number>();
  for (const { kind, a } of agenda.ancestry()) {
    if (kind !== FLOW) return;
    const earlier = visits.get(a) ?? 0;
    if (earlier === 2) {
      throw new Error(
        `TypeChecker: a cycle of refines would run for ever, as the lattice's equals tells ${nameOf(lattice, met)} ` +
          "from the same meet made again; it must compare what types hold, and not references",
      );
    }
    visits.set(a, earlier + 1);
  }
}
