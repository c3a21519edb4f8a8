import { describe } from "@disjoint/internal";

declare const snapshotBrand: unique symbol;

/** A point to return to. It is spent by one rollback or commit, on the table or log that it came from. */
export interface Snapshot {
  readonly [snapshotBrand]: true;
}

/** Something to take back: a run of one table's writes, or a user's callback. */
export interface Entry {
  undo(): void;
  /** Called instead of `undo` when the outermost snapshot is committed. */
  release?(): void;
}

/** The stack of snapshots, and the entries made since the outermost one. `UndoLog` is its public face. */
export class Journal {
  /**
   * 0 while no snapshot is open. Otherwise a number that changes whenever a table's next write may not join its
   * current run: at a snapshot, at a rollback, and at a user's entry, which must find the tables as it left them.
   */
  epoch = 0;
  /** Whether entries are being undone. */
  rewinding = false;
  /** This many of the outer snapshots may not be closed, because a table's callback began inside them. */
  pinned = 0;
  #lastEpoch = 0;
  readonly #entries: Entry[] = [];
  readonly #open: Snapshot[] = [];
  /** For each open snapshot, the number of entries before it. */
  readonly #starts: number[] = [];

  get depth(): number {
    return this.#open.length;
  }

  snapshot(operation: string): Snapshot {
    this.checkIdle(operation);
    const snapshot = {} as Snapshot;
    this.#open.push(snapshot);
    this.#starts.push(this.#entries.length);
    this.startEpoch();
    return snapshot;
  }

  add(entry: Entry): void {
    this.#entries.push(entry);
  }

  startEpoch(): void {
    this.epoch = this.depth > 0 ? ++this.#lastEpoch : 0;
  }

  /** The entries made since an open snapshot, oldest first. */
  entriesSince(operation: string, snapshot: Snapshot): Entry[] {
    return this.#entries.slice(this.#starts[this.#levelOf(operation, snapshot)]);
  }

  commit(operation: string, snapshot: Snapshot): void {
    this.#checkClosable(operation, snapshot);
    this.#open.pop();
    this.#starts.pop();
    if (this.depth > 0) return;
    this.epoch = 0;
    while (this.#entries.length > 0) this.#entries.pop()?.release?.();
  }

  rollbackTo(operation: string, snapshot: Snapshot): void {
    this.#checkClosable(operation, snapshot);
    this.unwindTo(this.depth - 1);
  }

  /** Rolls back all but the outer `depth` snapshots. An entry that throws does not stop the rest. */
  unwindTo(depth: number): void {
    const start = this.#starts[depth];
    const errors: unknown[] = [];
    this.rewinding = true;
    while (this.#entries.length > start) {
      try {
        this.#entries.pop()?.undo();
      } catch (error) {
        errors.push(error);
      }
    }
    this.rewinding = false;
    while (this.depth > depth) {
      this.#open.pop();
      this.#starts.pop();
    }
    this.startEpoch();
    if (errors.length > 0) throw errors.length === 1 ? errors[0] : new AggregateError(errors, "undo callbacks threw");
  }

  checkIdle(operation: string): void {
    if (this.rewinding) throw new Error(`${operation}: an undo callback may read the log's tables, but change nothing`);
  }

  #checkClosable(operation: string, snapshot: Snapshot): void {
    this.checkIdle(operation);
    const level = this.#levelOf(operation, snapshot);
    if (level < this.depth - 1) {
      throw new Error(
        `${operation}: this is not the innermost snapshot; first close the ${this.depth - 1 - level} inside it`,
      );
    }
    if (level < this.pinned) throw reentry(operation);
  }

  #levelOf(operation: string, snapshot: Snapshot): number {
    const level =
      this.depth > 0 && this.#open[this.depth - 1] === snapshot ? this.depth - 1 : this.#open.indexOf(snapshot);
    if (level >= 0) return level;
    throw new Error(
      typeof snapshot === "object" && snapshot !== null
        ? `${operation}: this snapshot is not open here: it is already spent, or belongs to another table or log`
        : `${operation}: expected an open snapshot; got ${describe(snapshot)}`,
    );
  }
}

/** The error for a change from inside one of a table's callbacks. */
export function reentry(operation: string): Error {
  return new Error(
    `${operation}: the table cannot be changed from inside unify, orderRoots or valueOf. To unify nested terms, ` +
      "keep a worklist of pairs and run it inside transaction()",
  );
}
