import { checkOptionalFunction, checkOptions, checkRoom } from "@disjoint/internal";
import { DisjointSetForest } from "./forest.js";
import { LargeMap } from "./large-map.js";

/** How a keyed structure tells values apart. */
export interface KeyOptions<T> {
  /** Values count as one if this gives the same `Map` key for them. By default a value is its own key. */
  keyOf?: ((value: T) => unknown) | undefined;
}

/** The state of a keyed union-find: values numbered in insertion order, and a forest over those numbers. */
export class KeyedForest<T> {
  ids = new LargeMap<unknown, number>();
  values: T[] = [];
  /** Elements from `values.length` on are reserved singletons. */
  forest = new DisjointSetForest();
  #keyOf: KeyOptions<T>["keyOf"];

  constructor(operation: string, options: KeyOptions<T>) {
    checkOptions(operation, options);
    checkOptionalFunction(operation, "keyOf", options.keyOf);
    this.#keyOf = options.keyOf;
  }

  keyOf(value: T): unknown {
    const keyOf = this.#keyOf;
    return keyOf === undefined ? value : keyOf(value);
  }

  idOf(value: T): number | undefined {
    return this.ids.get(this.keyOf(value));
  }

  /** Numbers a value whose key is absent. */
  append(key: unknown, value: T): number {
    const id = this.values.length;
    checkRoom("insert", "values", id + 1);
    if (id === this.forest.size) this.forest.add(Math.max(16, id));
    this.ids.set(key, id);
    this.values.push(value);
    return id;
  }

  /** Calls `use` with the ids of two values. Gives `undefined` if either is absent. */
  withIds<R>(a: T, b: T, use: (idA: number, idB: number) => R): R | undefined {
    const idA = this.idOf(a);
    const idB = this.idOf(b);
    return idA === undefined || idB === undefined ? undefined : use(idA, idB);
  }

  /** The ids of two values, after inserting those that are absent: all of them or, if this throws, none. */
  insertPair(a: T, b: T): [number, number] {
    const keyA = this.keyOf(a);
    const keyB = this.keyOf(b);
    const idA = this.ids.get(keyA);
    const idB = this.ids.get(keyB);
    if (idA !== undefined || idB !== undefined) return [idA ?? this.append(keyA, a), idB ?? this.append(keyB, b)];
    const same = keyA === keyB || Object.is(keyA, keyB);
    checkRoom("connect", "values", this.values.length + (same ? 1 : 2));
    const first = this.append(keyA, a);
    return [first, same ? first : this.append(keyB, b)];
  }

  clear(): void {
    this.ids.clear();
    this.values.length = 0;
    this.forest = new DisjointSetForest();
  }

  copyFrom(source: KeyedForest<T>): void {
    this.ids = new LargeMap(source.ids);
    this.values = source.values.slice();
    this.forest = source.forest.clone();
    this.#keyOf = source.#keyOf;
  }
}
