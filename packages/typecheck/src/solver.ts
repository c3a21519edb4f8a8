import { checkResult, checkRoom, IntList, PagedList } from "@disjoint/internal";
import { type Key, merging, type Snapshot, UndoLog, UnificationTable } from "@disjoint/unify";
import type { Clash } from "./conflict.js";
import type { TypeKey } from "./constraint.js";
import { Dependants } from "./dependants.js";
import { arityOf, type TypeLattice } from "./lattice.js";
import { extend, leaf, overlay, type Shape } from "./shape.js";

/** Where a key stands in the structure: as child `index` of `parent`. */
export interface Place {
  readonly parent: TypeKey;
  readonly index: number;
}

/** How a key came to be: lifted with this shape, made to fill this place, or neither. */
export type Origin<T> = Shape<T> | Place | undefined;

/**
 * Keeps every type at the fixpoint of the constraints so far. A change queues only its own consequences.
 *
 * Keys are not checked. A method that returns a clash, or whose lattice throws, stops halfway: run it in a snapshot.
 */
export class Solver<T, E> {
  readonly log = new UndoLog();
  /** By key. */
  readonly origins = new PagedList<Origin<T>>();
  readonly #lattice: TypeLattice<T, E>;
  readonly #top: Shape<T>;
  // A meet may need new keys, which a unifier cannot make. So shapes meet in `#meet`, and the table keeps the newest.
  readonly #table = new UnificationTable<Shape<T>>(
    merging((_old, newest) => newest),
    { log: this.log },
  );
  readonly #dependants = new Dependants();
  /** Work to do, in pairs: `a, b` to equate two keys, `~target, bound` to let one flow into another. */
  readonly #queue = new IntList();
  #clash: Clash<T, E> | undefined;
  #depth = 0;

  constructor(lattice: TypeLattice<T, E>) {
    this.#lattice = lattice;
    this.#top = leaf(lattice.top);
  }

  get size(): number {
    return this.#table.size;
  }

  root(key: number): number {
    return this.#table.find(key as Key);
  }

  shape(key: number): Shape<T> {
    return this.#table.probeValue(key as Key);
  }

  newKey(place?: Place): TypeKey {
    return this.#add(this.#top, place);
  }

  /** A key of the given shape, whose children are filled up to `count`. */
  lift(shape: Shape<T>, count: number): TypeKey {
    checkRoom("lift", "keys", this.size + 1 + count - shape.count);
    const key = this.#add(shape, shape);
    if (count > shape.count) this.#table.unionValue(key as number as Key, this.#fill(key, shape, count));
    return key;
  }

  equate(a: number, b: number): Clash<T, E> | undefined {
    this.#begin();
    this.#equate(a, b);
    return this.#drain();
  }

  /** Meets the shape of `key` with `shape`, once. */
  narrow(key: number, shape: Shape<T>): Clash<T, E> | undefined {
    this.#begin();
    this.#narrow(key, shape);
    return this.#drain();
  }

  /** Narrows `target` by `bound`, now and whenever that changes. */
  refine(target: number, bound: number): Clash<T, E> | undefined {
    const root = this.root(bound);
    if (root === this.root(target)) return undefined;
    this.#dependants.add(root, target);
    return this.narrow(target, this.shape(root));
  }

  /** Gives `key` at least `count` children. */
  grow(key: number, count: number): Clash<T, E> | undefined {
    const own = this.shape(key);
    if (count <= own.count) return undefined;
    this.#begin();
    const grown = this.#fit(key, own, count);
    if (grown) this.#update(key, grown);
    return this.#drain();
  }

  /** Makes `child` the same as child `index` of `parent`. */
  attach(child: number, { parent, index }: Place): Clash<T, E> | undefined {
    return this.grow(parent, index + 1) ?? this.equate(this.shape(parent).children[index], child);
  }

  snapshot(): Snapshot {
    const snapshot = this.log.snapshot();
    this.log.record(this.#dependants.checkpoint());
    this.#depth++;
    return snapshot;
  }

  commit(snapshot: Snapshot): void {
    this.log.commit(snapshot);
    if (--this.#depth === 0) this.#dependants.forget();
  }

  rollbackTo(snapshot: Snapshot): void {
    this.log.rollbackTo(snapshot);
    this.#depth--;
    this.origins.truncate(this.size);
  }

  #add(shape: Shape<T>, origin: Origin<T>): TypeKey {
    const key: number = this.#table.newKey(shape);
    this.origins.push(origin);
    return key as TypeKey;
  }

  #begin(): void {
    this.#queue.clear();
    this.#clash = undefined;
  }

  #drain(): Clash<T, E> | undefined {
    const queue = this.#queue;
    for (let next = 0; next < queue.length && this.#clash === undefined; next += 2) {
      const first = queue.cells[next];
      const second = queue.cells[next + 1];
      if (first >= 0) this.#equate(first, second);
      else this.#narrow(~first, this.shape(second));
    }
    return this.#clash;
  }

  #equate(a: number, b: number): void {
    const rootA = this.root(a);
    const rootB = this.root(b);
    if (rootA === rootB) return;
    const shapeA = this.shape(rootA);
    const shapeB = this.shape(rootB);
    const met = this.#meet(a, shapeA, shapeB);
    if (!met) return;
    // Each side's dependants hear of it only if that side changed.
    if (met !== shapeA) this.#dependants.enqueue(rootA, this.#queue);
    if (!this.#covers(shapeB, met.type, met.count)) this.#dependants.enqueue(rootB, this.#queue);
    this.#table.union(rootA as Key, rootB as Key);
    if (met !== shapeB) this.#table.unionValue(rootA as Key, met);
    const root = this.root(rootA);
    this.#dependants.adopt(root, root === rootA ? rootB : rootA);
  }

  #narrow(key: number, shape: Shape<T>): void {
    const own = this.shape(key);
    const met = this.#meet(key, own, shape);
    if (met && met !== own) this.#update(key, met);
  }

  #update(key: number, shape: Shape<T>): void {
    this.#table.unionValue(key as Key, shape);
    this.#dependants.enqueue(this.root(key), this.#queue);
  }

  /** The meet of two shapes, which is `own` itself if `other` adds nothing. Queues their common children. */
  #meet(key: number, own: Shape<T>, other: Shape<T>): Shape<T> | undefined {
    const met = this.#lattice.meet(own.type, other.type);
    checkResult("TypeChecker", "the lattice's meet", met);
    if (!met.ok) {
      this.#clash = { kind: "meet", key: key as TypeKey, types: [own.type, other.type], error: met.error };
      return undefined;
    }
    const common = own.children === other.children ? 0 : Math.min(own.count, other.count);
    for (let i = 0; i < common; i++) {
      this.#queue.push(own.children[i]);
      this.#queue.push(other.children[i]);
    }
    if (this.#covers(own, met.value, other.count)) return own;
    const shape = overlay(met.value, own, other);
    return this.#fit(key, shape, shape.count);
  }

  /** Whether `shape` already has this type and at least `count` children. */
  #covers(shape: Shape<T>, type: T, count: number): boolean {
    return shape.count >= count && (shape.type === type || this.#lattice.equals(shape.type, type));
  }

  /** `shape` with as many children as its arity demands, and at least `needed`. */
  #fit(key: number, shape: Shape<T>, needed: number): Shape<T> | undefined {
    const count = arityOf(this.#lattice, shape.type) ?? needed;
    if (count >= needed) return count > shape.count ? this.#fill(key as TypeKey, shape, count) : shape;
    this.#clash = { kind: "arity", key: key as TypeKey, type: shape.type, children: needed };
    return undefined;
  }

  #fill(parent: TypeKey, shape: Shape<T>, count: number): Shape<T> {
    checkRoom("TypeChecker", "keys", this.size + count - shape.count);
    return extend(shape, count, (index) => this.newKey({ parent, index }));
  }
}
