import { err, LargeMap, ok, type Result } from "@disjoint/core";
import { checkFunction, checkIndex, checkIterable, checkResult, INSPECT, MAX_ITEMS } from "@disjoint/internal";
import type { Snapshot } from "@disjoint/unify";
import { ChildKeys } from "./child-keys.js";
import { type Clash, messageOf, type TypeConflict, tooManyChildren } from "./conflict.js";
import type { Constraint, TypeKey } from "./constraint.js";
import { ConstraintLog } from "./constraint-log.js";
import { type Attempt, type Cause, explain } from "./explain.js";
import { formatType } from "./format.js";
import { arityOf, checkLattice, type TypeLattice } from "./lattice.js";
import { type ReificationError, reifyAll, type TryReify } from "./reify.js";
import { childrenOf } from "./shape.js";
import { checkTaken, checkUntaken, type Extent, type Frame, survivorOf } from "./snapshot-stack.js";
import { type Place, Solver } from "./solver.js";

/**
 * Finds the vaguest types that meet a growing set of constraints. `T` and `E` are the lattice's types and errors, and
 * `Reason` is what you attach to constraints, such as a place in the source.
 *
 * Every method throws a `RangeError` for a key that the checker lacks, such as one removed by a rollback, or past 10^8
 * keys or constraints. A change from inside a callback throws an `Error`. Whatever throws or fails changes nothing.
 */
export class TypeChecker<T, E, Reason = unknown> {
  readonly #lattice: TypeLattice<T, E>;
  readonly #solver: Solver<T, E>;
  readonly #childKeys: ChildKeys<T, E>;
  readonly #constraints = new ConstraintLog<T, Reason | undefined>();
  readonly #variables = new LargeMap<unknown, TypeKey>();
  /** What `explain` needs of each conflict, for as long as the user keeps it. */
  readonly #conflicts = new WeakMap<
    object,
    { attempt: Attempt<T, Reason>; extent: Extent; frame: Frame | undefined }
  >();
  #innermost: Frame | undefined;
  /** How many calls that run the user's code are under way. */
  #busy = 0;

  /** A checker without keys. Throws a `TypeError` if `lattice` is none, a `RangeError` if its `top` needs children. */
  constructor(lattice: TypeLattice<T, E>) {
    checkLattice(lattice);
    this.#lattice = lattice;
    this.#solver = new Solver(lattice);
    this.#childKeys = new ChildKeys(this.#solver);
  }

  /** A new key of type `top`. O(1). */
  newKey(): TypeKey {
    this.#checkIdle("newKey");
    return this.#solver.newKey();
  }

  /** The key of `variable`, made on first use. Variables compare as `Map` keys. O(1). */
  keyFor(variable: unknown): TypeKey {
    const known = this.#variables.get(variable);
    if (known !== undefined) return known;
    const key = this.newKey();
    this.#variables.set(variable, key);
    this.#solver.log.record(() => this.#variables.delete(variable));
    return key;
  }

  /** Every key in order of creation, with those that the checker made as children. */
  *keys(): IterableIterator<TypeKey> {
    for (let key = 0; key < this.#solver.size; key++) yield key as TypeKey;
  }

  /**
   * A new key of `type` with these `children`, and fresh ones up to its arity. O(children).
   * Throws a `RangeError` for more children than the arity.
   */
  lift(type: T, children: Iterable<TypeKey> = []): TypeKey {
    this.#checkIdle("lift");
    checkIterable("lift", "children", children);
    const keys = [...children];
    for (let i = 0; i < keys.length; i++) keys[i] = this.#checkKey("lift", keys[i]);
    const count = this.#guarded(() => arityOf(this.#lattice, type)) ?? keys.length;
    if (count < keys.length) throw new RangeError(`lift: ${tooManyChildren(this.#lattice, type, keys.length)}`);
    return this.#solver.lift({ type, children: keys, count: keys.length }, count);
  }

  /**
   * The key for child `index` of `parent`, the same one each time. It makes the children up to `index` where they are
   * missing, and fails if the parent's type, or that of a key that refines it, has no room. Costs what it changes.
   */
  childKey(parent: TypeKey, index: number): Result<TypeKey, TypeConflict<T, E, Reason>> {
    const place = {
      parent: this.#checkKey("childKey", parent),
      index: checkIndex("childKey", "index", index, MAX_ITEMS),
    };
    if (this.#childKeys.own(parent, index) === undefined) {
      const clash = this.#atomically("childKey", () => this.#childKeys.handOut(place));
      if (clash) return err(this.#report(clash, place));
    }
    return ok(this.#childKeys.own(parent, index) as TypeKey);
  }

  /**
   * Narrows every type that `constraint` affects, or fails and changes nothing. `reason` comes back in explanations.
   * It costs the types that change and the `refines` out of them. Throws a `TypeError` if `constraint` is none.
   */
  impose(constraint: Constraint<T>, reason?: Reason): Result<void, TypeConflict<T, E, Reason>> {
    const clash = this.#atomically("impose", () => {
      this.#constraints.append(constraint, reason, this.#solver.size);
      return this.#constraints.apply(this.#constraints.size - 1, this.#solver);
    });
    return clash ? err(this.#report(clash, { constraint, reason })) : ok(undefined);
  }

  /**
   * A minimal set of constraints behind `conflict`, in the order imposed and the failed one last: together they
   * conflict, and without any one they do not. What `lift` and `childKey` built is taken as given.
   *
   * It reads the checker's whole record once, then replays the n constraints connected to the conflict O(log n) times
   * each. Throws an `Error` if `conflict` is not this checker's, or no longer holds after a rollback.
   */
  explain(conflict: TypeConflict<T, E, Reason>): Cause<T, Reason>[] {
    const context = this.#conflicts.get(conflict);
    if (!context) throw new Error("explain: expected the very error of a failed impose or childKey on this checker");
    const history = {
      lattice: this.#lattice,
      origins: this.#solver.origins,
      handouts: this.#childKeys.handouts,
      constraints: this.#constraints,
    };
    const survived = survivorOf(context.extent, context.frame);
    const causes = this.#guarded(() => explain(history, context.attempt, survived, this.#extent()));
    if (!causes)
      throw new Error("explain: this conflict no longer holds, after a rollback; explain it before rolling back");
    return causes;
  }

  /** The present type of `key`, without its children. O(α). */
  getType(key: TypeKey): T {
    return this.#solver.shape(this.#checkKey("getType", key)).type;
  }

  /** A key for each child of `key`: the one from `lift` or `childKey` where there is one. O(children). */
  getChildren(key: TypeKey): TypeKey[] {
    const shape = this.#solver.shape(this.#checkKey("getChildren", key));
    return childrenOf(shape).map((child, index) => this.#childKeys.own(key, index) ?? child);
  }

  /**
   * The type of `key` with its children, such as `pair(int, opt(bool))`. Past 100 nodes or 16 levels it prints `…`,
   * and where a type recurs inside itself, `↺`. So its cost is bounded.
   */
  formatType(key: TypeKey): string {
    return this.#guarded(() => formatType(this.#lattice, this.#solver, this.#checkKey("formatType", key)));
  }

  /** The present type of every key, as a new map. O(keys). */
  getTypeTable(): ReadonlyMap<TypeKey, T> {
    return this.#tabulate((key) => this.getType(key));
  }

  /**
   * The concrete type of every key. `reify` runs once for each class of equal keys, children first.
   * Linear in keys and children; throws an `Error` if a type contains itself.
   */
  getReifiedTypeTable<R>(reify: (type: T, children: R[]) => R): ReadonlyMap<TypeKey, R> {
    checkFunction("getReifiedTypeTable", "reify", reify);
    const results = this.#guarded(() => reifyAll<T, E, R>(this.#solver, (type, children) => ok(reify(type, children))));
    return this.#tabulate((key) => {
      const result = results[key];
      if (result.ok) return result.value;
      throw new Error(`getReifiedTypeTable: cyclic type: ${result.error.message}`, { cause: result.error });
    });
  }

  /**
   * `getReifiedTypeTable` with a result for each key. A key with a cycle in its type gets a `cyclic` error, and any
   * other whose child fails gets the first such child's error. Throws a `TypeError` if `reify` returns no `Result`.
   */
  tryGetReifiedTypeTable<R>(
    reify: (type: T, children: R[]) => Result<R, ReificationError>,
  ): ReadonlyMap<TypeKey, Result<R, ReificationError>> {
    checkFunction("tryGetReifiedTypeTable", "reify", reify);
    const checked: TryReify<T, R> = (type, children) => {
      const result = reify(type, children);
      checkResult("tryGetReifiedTypeTable", "reify", result);
      return result;
    };
    const results = this.#guarded(() => reifyAll(this.#solver, checked));
    return this.#tabulate((key) => results[key]);
  }

  /** Opens a snapshot of everything, for `commitLastSnapshot` or `rollbackToLastSnapshot` to close. O(1). */
  snapshot(): void {
    this.#open("snapshot", false);
  }

  /** Keeps what was done since `snapshot()`. Throws an `Error` unless that opened the innermost snapshot. */
  commitLastSnapshot(): void {
    this.#close("commitLastSnapshot", checkUntaken("commitLastSnapshot", this.#innermost), false);
  }

  /** Undoes what was done since `snapshot()`, at its cost. Throws an `Error` unless that opened the innermost one. */
  rollbackToLastSnapshot(): void {
    this.#close("rollbackToLastSnapshot", checkUntaken("rollbackToLastSnapshot", this.#innermost), true);
  }

  /** Opens a snapshot on the same stack as `snapshot()`, for `commitTo` or `rollbackTo` to close. O(1). */
  takeSnapshot(): Snapshot {
    return this.#open("takeSnapshot", true);
  }

  /** Keeps what was done since `snapshot`. Throws an `Error` unless it is the innermost open one. */
  commitTo(snapshot: Snapshot): void {
    this.#close("commitTo", checkTaken("commitTo", this.#innermost, snapshot), false);
  }

  /** Undoes what was done since `snapshot`, at its cost. Throws an `Error` unless it is the innermost open one. */
  rollbackTo(snapshot: Snapshot): void {
    this.#close("rollbackTo", checkTaken("rollbackTo", this.#innermost, snapshot), true);
  }

  /** @internal */
  [INSPECT](): string {
    return `TypeChecker(${this.#solver.size} keys, ${this.#constraints.size} constraints)`;
  }

  #checkKey(operation: string, key: TypeKey): TypeKey {
    return checkIndex(operation, "a key", key, this.#solver.size) as TypeKey;
  }

  #checkIdle(operation: string): void {
    if (this.#busy > 0) throw new Error(`${operation}: the checker cannot be changed from inside its lattice or reify`);
  }

  #guarded<R>(body: () => R): R {
    this.#busy++;
    try {
      return body();
    } finally {
      this.#busy--;
    }
  }

  /** Runs `change`, and undoes it if it clashes or throws. */
  #atomically(operation: string, change: () => Clash<T, E> | undefined): Clash<T, E> | undefined {
    this.#checkIdle(operation);
    const solver = this.#solver;
    const keys = solver.size;
    const constraints = this.#constraints.size;
    const snapshot = solver.snapshot();
    let succeeded = false;
    try {
      const clash = this.#guarded(change);
      succeeded = clash === undefined;
      while (clash && clash.key >= keys) clash.key = (solver.origins.get(clash.key) as Place).parent;
      return clash;
    } finally {
      if (succeeded) solver.commit(snapshot);
      else this.#undo(snapshot, constraints);
    }
  }

  #undo(snapshot: Snapshot, constraints: number): void {
    this.#solver.rollbackTo(snapshot);
    this.#constraints.truncate(constraints);
  }

  #report(clash: Clash<T, E>, attempt: Attempt<T, Reason>): TypeConflict<T, E, Reason> {
    const conflict: TypeConflict<T, E, Reason> = {
      ...clash,
      message: this.#guarded(() => messageOf(this.#lattice, clash)),
    };
    if ("constraint" in attempt) {
      conflict.constraint = attempt.constraint;
      if (attempt.reason !== undefined) conflict.reason = attempt.reason;
    }
    this.#conflicts.set(conflict, { attempt, extent: this.#extent(), frame: this.#innermost });
    return conflict;
  }

  #extent(): Extent {
    return { keys: this.#solver.size, constraints: this.#constraints.size, handouts: this.#childKeys.handouts.length };
  }

  #tabulate<V>(valueAt: (key: TypeKey) => V): ReadonlyMap<TypeKey, V> {
    const table = new LargeMap<TypeKey, V>();
    for (const key of this.keys()) table.set(key, valueAt(key));
    return table;
  }

  #open(operation: string, taken: boolean): Snapshot {
    this.#checkIdle(operation);
    const snapshot = this.#solver.snapshot();
    this.#innermost = { snapshot, taken, extent: this.#extent(), outer: this.#innermost, rolledBack: false };
    return snapshot;
  }

  #close(operation: string, frame: Frame, rollBack: boolean): void {
    this.#checkIdle(operation);
    if (rollBack) this.#undo(frame.snapshot, frame.extent.constraints);
    else this.#solver.commit(frame.snapshot);
    frame.rolledBack = rollBack;
    this.#innermost = frame.outer;
  }
}
