import { checkCount, INSPECT, MAX_ITEMS, NONE, printSets } from "@disjoint/internal";
import { KeyedForest, type KeyOptions } from "./keyed-forest.js";
import { KeyedSets } from "./keyed-sets.js";

/** Union-find over up to 10^8 values of any kind, compared as `Map` keys or through `keyOf`. */
export class UnionFind<T> extends KeyedSets<T> {
  readonly #keys: KeyedForest<T>;

  /** Each of `values` as a singleton. O(values); throws a `TypeError` for an argument of the wrong kind. */
  constructor(values: Iterable<T> = [], options: KeyOptions<T> = {}) {
    const keys = new KeyedForest("UnionFind", options);
    super("UnionFind", keys, values);
    this.#keys = keys;
  }

  /** Each of `values` as a singleton, as with the constructor. */
  static from<T>(values: Iterable<T>, options?: KeyOptions<T>): UnionFind<T> {
    return new UnionFind(values, options);
  }

  /** An empty structure with room for `capacity` values. O(capacity); a `RangeError` unless it is a count to 10^8. */
  static withCapacity<T>(capacity: number, options?: KeyOptions<T>): UnionFind<T> {
    const sets = new UnionFind<T>([], options);
    sets.#keys.forest.add(checkCount("withCapacity", "capacity", capacity, MAX_ITEMS));
    return sets;
  }

  /** Joins the sets of `a` and `b`. Returns whether they were apart, or `undefined` if either is absent. O(α). */
  union(a: T, b: T): boolean | undefined {
    const idA = this.#keys.idOf(a);
    const idB = this.#keys.idOf(b);
    return idA === NONE || idB === NONE ? undefined : this.#keys.forest.union(idA, idB);
  }

  /** `union`, after inserting whichever is absent. O(α); throws a `RangeError` past 10^8 values. */
  connect(a: T, b: T): boolean {
    const idA = this.#keys.insertPair(a, b);
    return this.#keys.forest.union(idA, this.#keys.secondId);
  }

  /** An independent copy. The values themselves are shared. O(size). */
  clone(): UnionFind<T> {
    const copy = new UnionFind<T>();
    copy.#keys.copyFrom(this.#keys);
    return copy;
  }

  /** @internal */
  [INSPECT](): string {
    return printSets("UnionFind", this.size, this.setCount, () => this.sets());
  }
}
