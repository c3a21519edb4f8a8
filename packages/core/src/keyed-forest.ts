import { checkOptionalFunction, checkOptions, checkRoom, isSameKey, KeyIndex, NONE } from "@disjoint/internal";
import { DisjointSetForest } from "./forest.js";
import { LargeMap } from "./large-map.js";

/** How a keyed structure tells values apart. */
export interface KeyOptions<T> {
  /** Values count as one if this gives the same `Map` key for them. By default a value is its own key. */
  keyOf?: ((value: T) => unknown) | undefined;
}

/** The state of a keyed union-find: values numbered in insertion order, and a forest over those numbers. */
export class KeyedForest<T> {
  ids = new KeyIndex(new LargeMap());
  values: T[] = [];
  /** Elements from `values.length` on are reserved singletons. */
  forest = new DisjointSetForest();
  /** See `insertPair`. */
  secondId = 0;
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

  /** The position of `value`, or `NONE`. */
  idOf(value: T): number {
    return this.ids.get(this.keyOf(value));
  }

  /** Numbers a value whose key is absent. */
  append(key: unknown, value: T): number {
    const id = this.values.length;
    checkRoom("insert", "values", id + 1);
    if (id === this.forest.size) this.forest.add(Math.max(16, id));
    this.ids.add(key, id);
    this.values.push(value);
    return id;
  }

  /**
   * Inserts whichever of two values is absent: all of them or, if this throws, none. Returns the id of `a` and leaves
   * that of `b` in `secondId`, which spares each `connect` an array.
   */
  insertPair(a: T, b: T): number {
    const keyA = this.keyOf(a);
    const keyB = this.keyOf(b);
    let idA = this.ids.get(keyA);
    let idB = this.ids.get(keyB);
    if (idA === NONE) {
      const same = idB === NONE && isSameKey(keyA, keyB);
      checkRoom("connect", "values", this.values.length + (idB === NONE && !same ? 2 : 1));
      idA = this.append(keyA, a);
      if (same) idB = idA;
    }
    this.secondId = idB === NONE ? this.append(keyB, b) : idB;
    return idA;
  }

  clear(): void {
    this.ids = new KeyIndex(new LargeMap());
    this.values.length = 0;
    this.forest = new DisjointSetForest();
  }

  copyFrom(source: KeyedForest<T>): void {
    this.ids = source.ids.clone(new LargeMap());
    this.values = source.values.slice();
    this.forest = source.forest.clone();
    this.#keyOf = source.#keyOf;
  }
}
