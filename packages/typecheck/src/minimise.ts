import type { Solver } from "./solver.js";

/**
 * A minimal sublist of `candidates` on which `clashes` fails, or `undefined` if the whole list passes. `solver` must be
 * free of clashes at first, and is left as it was.
 *
 * This is Junker's QuickXplain, made incremental by snapshots: each half is imposed once for all the tests inside the
 * other, so there are O(n log n) calls of `clashes` however many candidates are needed.
 */
export function minimise<T, E>(
  solver: Solver<T, E>,
  candidates: number[],
  clashes: (candidate: number) => boolean,
): number[] | undefined {
  /** What `next` finds with `assumed` imposed, or `undefined` if those clash already. */
  function assuming(assumed: number[], next: () => number[]): number[] | undefined {
    const snapshot = solver.snapshot();
    const found = assumed.some(clashes) ? undefined : next();
    solver.rollbackTo(snapshot);
    return found;
  }

  /** The part of `list` that is needed, given that the solver passes without it and clashes with all of it. */
  function needed(list: number[]): number[] {
    if (list.length === 1) return list;
    const early = list.slice(0, list.length >> 1);
    const late = assuming(early, () => needed(list.slice(early.length)));
    if (!late) return needed(early);
    return (assuming(late, () => needed(early)) ?? []).concat(late);
  }

  return assuming(candidates, () => []) ? undefined : needed(candidates);
}
