import { LargeMap } from "@disjoint/core";
import type { Constrainable, ConstraintLog } from "../constraint-log.js";
import { arityOf, type TypeLattice } from "../lattice.js";
import { listFrom } from "../solver/children.js";
import type { Failure } from "../solver/failure.js";
import { isPlace, keysIn, type Place } from "../solver/shape.js";
import { type Blueprint, Solver } from "../solver/solver.js";
import type { History } from "./history.js";

/** A call that failed, and how much of the record counts as before it. */
export interface Trial<T, E> {
  readonly history: History<T, E>;
  /** The call: an `impose` of the only constraint in this log, or a `childKey` for this place. */
  readonly call: ConstraintLog<T, unknown> | Place;
  /** The keys that the call names. */
  readonly keys: number[];
  /** The number of facts before it. */
  readonly limit: number;
}

/**
 * A solver of its own for some of a checker's constraints. It has only the keys that those and the failed call name, and
 * the structure that is given with them: what they were lifted with, the places that they stand for, their child keys.
 */
export class Replay<T, E> implements Constrainable<T, E> {
  readonly solver: Solver<T, E>;
  /** The constraint that is being imposed, if any. */
  current: number | undefined;
  readonly #trial: Trial<T, E>;
  /** The constraints, and the calls of `childKey` that go with them, in their order in the record. */
  readonly #facts: number[];
  /** The solver's key for each of the checker's. */
  readonly #keys = new LargeMap<number, number>();
  readonly #placed = new LargeMap<number, true>();

  constructor(trial: Trial<T, E>, constraints: readonly number[]) {
    const { lattice, classes, childKeys, facts } = trial.history;
    this.#trial = trial;
    this.#facts = [...constraints];
    const include = (keys: number[]): void => {
      for (const key of keys) if (!this.#keys.has(key)) this.#keys.set(key, this.#keys.size);
    };
    include(trial.keys);
    for (const id of constraints) include(facts.keys(id));
    for (const key of this.#keys.keys()) {
      include(keysIn(classes.origin(key)));
      for (const id of childKeys.factsOf(key)) {
        if (id >= trial.limit) continue;
        this.#facts.push(id);
        include(facts.keys(id));
      }
    }
    this.#facts.sort((a, b) => a - b);
    // Fewer constraints leave types vaguer, which can show a fault of the lattice that the checker never met.
    this.solver = new Solver(withOpenTop(lattice), false);
    this.solver.build("explain", Array.from(this.#keys.keys(), this.#blueprintOf, this));
  }

  /** The solver's key for one of the checker's, if it has one. */
  find(key: number): number | undefined {
    return this.#keys.get(key);
  }

  /** Does everything in the checker's order, and returns how the call then fails. A clash before the call is not that. */
  run(): Failure<T, E> | undefined {
    return this.#facts.some((id) => this.clashesOn(id)) ? undefined : this.call();
  }

  /** Puts every key in its place, so that constraints can follow in any order. Returns whether that clashes. */
  clashesOnStructure(): boolean {
    return this.#place([...this.#keys.keys()]) !== undefined;
  }

  /** Imposes one of the facts, and returns whether it clashes. */
  clashesOn(id: number): boolean {
    const { facts } = this.#trial.history;
    if (this.#place(facts.keys(id))) return true;
    this.current = id;
    const failure = facts.apply(id, this);
    this.current = undefined;
    return failure !== undefined;
  }

  /** Makes the call that failed. */
  call(): Failure<T, E> | undefined {
    const { call, keys } = this.#trial;
    return this.#place(keys) ?? ("parent" in call ? this.solver.grow(this.#localPlace(call)) : call.apply(0, this));
  }

  equate(a: number, b: number): Failure<T, E> | undefined {
    return this.solver.equate(this.#local(a), this.#local(b));
  }

  refine(target: number, bound: number): Failure<T, E> | undefined {
    return this.solver.refine(this.#local(target), this.#local(bound));
  }

  narrow(key: number, type: T): Failure<T, E> | undefined {
    return this.solver.narrow(this.#local(key), type);
  }

  #local(key: number): number {
    return this.#keys.get(key) as number;
  }

  #localPlace({ parent, index }: Place): Place {
    return { parent: this.#local(parent), index };
  }

  #blueprintOf(key: number): Blueprint<T> {
    const { lattice, classes } = this.#trial.history;
    const origin = classes.origin(key);
    if (!origin || isPlace(origin)) return { type: lattice.top, children: [], count: 0 };
    const children = listFrom(origin.children).map((child) => this.#local(child));
    return { type: origin.type, children, count: arityOf(lattice, origin.type) ?? children.length };
  }

  /** Equates each key that stands for a place with the child there: `keys`, and those that their origins speak of. */
  #place(keys: readonly number[]): Failure<T, E> | undefined {
    const pending = [...keys];
    for (const key of pending) {
      const origin = this.#trial.history.classes.origin(key);
      if (!origin || this.#placed.has(key)) continue;
      this.#placed.set(key, true);
      const failure = isPlace(origin) && this.solver.grow(this.#localPlace(origin), this.#local(key));
      if (failure) return failure;
      for (const part of keysIn(origin)) pending.push(part);
    }
    return undefined;
  }
}

/** In a replay, a key can get its children without the constraint that gave it a type, so `top` has to allow them. */
function withOpenTop<T, E>(lattice: TypeLattice<T, E>): TypeLattice<T, E> {
  if (arityOf(lattice, lattice.top) === undefined) return lattice;
  return {
    top: lattice.top,
    meet: (a, b) => lattice.meet(a, b),
    equals: (a, b) => lattice.equals(a, b),
    arity: (type) => (lattice.equals(type, lattice.top) ? undefined : arityOf(lattice, type)),
    ...(lattice.variance && { variance: lattice.variance.bind(lattice) }),
  };
}
