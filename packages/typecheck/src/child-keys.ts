import { LargeMap } from "@disjoint/core";
import { NONE } from "@disjoint/internal";
import { childAt } from "./solver/children.js";
import type { Failure } from "./solver/failure.js";
import { isPlace, type Place } from "./solver/shape.js";
import type { Solver } from "./solver/solver.js";

/** A key that was given out for a place. */
interface Handout {
  readonly key: number;
  /** Where the record has the call of `childKey`, or `NONE` if only `getChildren` gave it out. */
  readonly fact: number;
}

/** The keys that one walk through `getChildren` has been given, by the class's keys that they stand for. */
type Walk = Map<number, number>;

/**
 * The keys by which the user knows each key's children.
 *
 * A class keeps one key for each child, often another parent's. Handing that out would hide the constraint that tied
 * the two parents, and explanations would skip it. So each parent gets keys of its own, equated with the class's.
 */
export class ChildKeys<T, E> {
  readonly #solver: Solver<T, E>;
  readonly #handouts = new LargeMap<number, (Handout | undefined)[]>();
  readonly #walks = new LargeMap<number, Walk>();

  constructor(solver: Solver<T, E>) {
    this.#solver = solver;
  }

  /** The key that the parent was lifted with for this place, or that `childKey` gave out. */
  asked({ parent, index }: Place): number | undefined {
    const origin = this.#solver.origin(parent);
    if (origin && !isPlace(origin) && index < origin.children.count) return childAt(origin.children, index);
    const handout = this.#handouts.get(parent)?.[index];
    return handout?.fact === NONE ? undefined : handout?.key;
  }

  /** The parent's own key for a child that exists, if it has one. */
  own(place: Place): number | undefined {
    const known = this.asked(place) ?? this.#handouts.get(place.parent)?.[place.index]?.key;
    if (known !== undefined) return known;
    const child = this.shared(place);
    const origin = this.#solver.origin(child);
    return isPlace(origin) && origin.parent === place.parent && origin.index === place.index ? child : undefined;
  }

  /** The class's key for a child that exists. */
  shared({ parent, index }: Place): number {
    return childAt(this.#solver.shape(parent).children, index);
  }

  /** The calls of `childKey` on `parent`, by their numbers in the record. */
  factsOf(parent: number): number[] {
    return (
      this.#handouts.get(parent)?.flatMap((handout) => (handout && handout.fact !== NONE ? handout.fact : [])) ?? []
    );
  }

  /** Makes the child if need be, and gives the parent its own key for it. `record` notes that key, and numbers the note. */
  ask(place: Place, record: (key: number) => number): Failure<T, E> | undefined {
    const failure = this.#solver.grow(place);
    if (failure) return failure;
    const key = this.own(place) ?? this.#standIn(place);
    this.#keep(place, { key, fact: record(key) });
    return undefined;
  }

  /**
   * A key for a child that exists, where the parent has none of its own. Within one walk a class's key gets one stand-in,
   * so a type that is cyclic or much shared still has few keys.
   */
  read(place: Place): number {
    const walk = this.#walks.get(place.parent) ?? this.#setUntilRollback(this.#walks, place.parent, new Map());
    const shared = this.shared(place);
    const known = walk.get(shared);
    if (known !== undefined) return known;
    const key = this.#standIn(place);
    this.#setUntilRollback(walk, shared, key);
    this.#setUntilRollback(this.#walks, key, walk);
    this.#keep(place, { key, fact: NONE });
    return key;
  }

  #standIn(place: Place): number {
    const key = this.#solver.newKey(place);
    // A fresh key clashes with nothing.
    this.#solver.grow(place, key);
    return key;
  }

  #keep({ parent, index }: Place, handout: Handout): void {
    const siblings = this.#handouts.get(parent) ?? this.#setUntilRollback(this.#handouts, parent, []);
    const old = siblings[index];
    this.#solver.log.record(() => {
      siblings[index] = old;
    });
    siblings[index] = handout;
  }

  #setUntilRollback<V>(map: Map<number, V> | LargeMap<number, V>, key: number, value: V): V {
    this.#solver.log.record(() => map.delete(key));
    map.set(key, value);
    return value;
  }
}
