import type { Snapshot } from "@disjoint/unify";

/** How far each of the checker's append-only records reached at some moment. */
export interface Extent {
  readonly keys: number;
  readonly constraints: number;
  readonly handouts: number;
}

/** One of the user's snapshots, in a stack linked from the inside out. It outlives its closing, for `survivorOf`. */
export interface Frame {
  readonly snapshot: Snapshot;
  /** Whether `takeSnapshot` gave the snapshot to the user. */
  readonly taken: boolean;
  readonly extent: Extent;
  readonly outer: Frame | undefined;
  rolledBack: boolean;
}

/** How much of `extent`, measured inside `frame`, no rollback has removed since. */
export function survivorOf(extent: Extent, frame: Frame | undefined): Extent {
  for (let at = frame; at; at = at.outer) if (at.rolledBack) extent = at.extent;
  return extent;
}

/** Returns `innermost` if `snapshot()` opened it, and throws otherwise. */
export function checkUntaken(operation: string, innermost: Frame | undefined): Frame {
  if (!innermost) throw new Error(`${operation}: no snapshot is open`);
  if (!innermost.taken) return innermost;
  throw new Error(`${operation}: the innermost snapshot is takeSnapshot's; close it with commitTo or rollbackTo`);
}

/** Returns `innermost` if `takeSnapshot` returned `snapshot` for it, and throws otherwise. */
export function checkTaken(operation: string, innermost: Frame | undefined, snapshot: Snapshot): Frame {
  if (innermost && innermost.snapshot === snapshot) return innermost;
  for (let at = innermost; at; at = at.outer) {
    if (at.snapshot === snapshot)
      throw new Error(`${operation}: this is not the innermost snapshot; close the later ones first`);
  }
  throw new Error(`${operation}: this snapshot is not open here: it is already spent, or belongs to another checker`);
}
