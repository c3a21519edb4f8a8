import { checkFunction, hasMethod } from "@disjoint/internal";
import { checkStackRoom, type Journal } from "./journal.js";

/** Runs `body` in a snapshot. It is committed if `keeps` the result; in every other case it is rolled back. */
export function runInSnapshot<T>(operation: string, journal: Journal, body: () => T, keeps: (result: T) => boolean): T {
  checkFunction(operation, "body", body);
  // Refused before it starts, or what follows its first `await` would run outside the snapshot.
  if (Reflect.get(body, Symbol.toStringTag) === "AsyncFunction") throw promiseRefused(operation);
  const { depth } = journal;
  const snapshot = journal.snapshot(operation);
  let result: T;
  try {
    result = body();
    journal.checkIdle(operation);
    if (hasMethod(result, "then")) throw promiseRefused(operation);
    if (journal.depth > depth + 1) throw new Error(`${operation}: the body left a snapshot open; all of it is undone`);
    if (keeps(result)) {
      journal.commit(operation, snapshot);
      return result;
    }
  } catch (error) {
    journal.abandoned = depth;
    // After an overflow, undo callbacks could fail halfway here. They are left to a snapshot further out.
    if (depth > 0) checkStackRoom();
    journal.unwind();
    throw error;
  }
  journal.abandoned = depth;
  journal.unwind();
  return result;
}

function promiseRefused(operation: string): TypeError {
  return new TypeError(`${operation}: the body must be synchronous; a snapshot cannot stay open for a promise`);
}
