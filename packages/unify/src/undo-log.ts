import { badType, checkFunction, INSPECT } from "@disjoint/internal";
import { Journal, type Snapshot } from "./journal.js";

const journals = /* @__PURE__ */ new WeakMap<UndoLog, Journal>();

/** The journal behind `log`. Throws a `TypeError` if it is no `UndoLog`. */
export function journalOf(operation: string, log: UndoLog): Journal {
  const journal = journals.get(log);
  if (!journal) throw badType(operation, "log", "an UndoLog", log);
  return journal;
}

/**
 * One stack of snapshots over several tables and state of your own. Give it to each table as `{ log }`; a snapshot
 * from the log or from any of those tables then covers them all.
 */
export class UndoLog {
  readonly #journal = new Journal();

  /** A log with no open snapshot. */
  constructor() {
    journals.set(this, this.#journal);
  }

  /** Opens a snapshot. O(1); throws only inside an undo callback. */
  snapshot(): Snapshot {
    return this.#journal.snapshot("snapshot");
  }

  /**
   * Undoes everything since `snapshot`, newest first, at the cost of those changes. Throws an `Error` unless it is the
   * innermost open snapshot. If an undo callback throws, the rollback is finished and then that error is thrown.
   */
  rollbackTo(snapshot: Snapshot): void {
    this.#journal.rollbackTo("rollbackTo", snapshot);
  }

  /**
   * Keeps the changes since `snapshot`, though an outer snapshot can still undo them. Amortised O(1).
   * Throws an `Error` unless it is the innermost open snapshot.
   */
  commit(snapshot: Snapshot): void {
    this.#journal.commit("commit", snapshot);
  }

  /**
   * Has `undo` called if the present moment is rolled back. It then finds the tables as they are now, and may read but
   * not change them. With no snapshot open this does nothing. O(1); throws a `TypeError` if `undo` is no function.
   */
  record(undo: () => void): void {
    checkFunction("record", "undo", undo);
    const journal = this.#journal;
    journal.checkIdle("record");
    if (journal.depth === 0) return;
    journal.add({ undo });
    journal.startEpoch();
  }

  /** @internal */
  [INSPECT](): string {
    return `UndoLog(${this.#journal.depth} open)`;
  }
}
