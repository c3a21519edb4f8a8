import { checkFunction, describe, INSPECT, PRINTED_ITEMS } from "@disjoint/internal";
import { SHARD_CAPACITY } from "./shard-capacity.js";

/**
 * A `Map` without V8's limit of 2^24 entries. Keys, order and iteration during changes are as in a `Map`.
 * A lookup costs one `Map` lookup for each 2^23 entries.
 */
export class LargeMap<K, V> implements Iterable<[K, V]> {
  /** New keys go only into the last, so reading them in turn gives insertion order. Only the last may be empty. */
  readonly #shards = [new Map<K, V>()];
  /** Numbers the shards in order of opening, so that an iterator finds its place after some are dropped. */
  readonly #serials = [0];

  /** Holds `entries`, if any. O(entries); throws a `TypeError` if they are not iterable. */
  constructor(entries?: Iterable<readonly [K, V]> | null) {
    for (const [key, value] of entries ?? []) this.set(key, value);
  }

  /** The number of entries. */
  get size(): number {
    return this.#shards.reduce((total, shard) => total + shard.size, 0);
  }

  /** The value of `key`, or `undefined` if it has none. */
  get(key: K): V | undefined {
    const shards = this.#shards;
    // Nearly every map has one shard, and without the loop the cache misses of successive lookups overlap better.
    return shards.length === 1 ? shards[0].get(key) : lookUp(shards, key);
  }

  /** Whether `key` has an entry. */
  has(key: K): boolean {
    return this.#shards[this.#indexFor(key)].has(key);
  }

  /** Gives `key` this value. A new key comes last in the order. */
  set(key: K, value: V): this {
    const shards = this.#shards;
    const index = this.#indexFor(key);
    const shard = shards[index];
    if (index < shards.length - 1 || shard.size < SHARD_CAPACITY || shard.has(key)) shard.set(key, value);
    else {
      shards.push(new Map([[key, value]]));
      this.#serials.push(this.#serials[index] + 1);
    }
    return this;
  }

  /** Removes the entry of `key`. Returns whether there was one. */
  delete(key: K): boolean {
    const index = this.#indexFor(key);
    const deleted = this.#shards[index].delete(key);
    if (this.#shards[index].size === 0 && index < this.#shards.length - 1) this.#drop(index, 1);
    return deleted;
  }

  /** Removes every entry. */
  clear(): void {
    for (const shard of this.#shards) shard.clear();
    this.#drop(0, this.#shards.length - 1);
  }

  /** Calls `visit` for each entry in order. O(size); throws a `TypeError` if it is no function. */
  forEach(visit: (value: V, key: K, map: LargeMap<K, V>) => void, thisArg?: unknown): void {
    checkFunction("forEach", "the callback", visit);
    for (const [key, value] of this) visit.call(thisArg, value, key, this);
  }

  /** The keys, in insertion order. */
  *keys(): MapIterator<K> {
    for (const shard of this.#eachShard()) yield* shard.keys();
  }

  /** The values, in insertion order. */
  *values(): MapIterator<V> {
    for (const shard of this.#eachShard()) yield* shard.values();
  }

  /** The `[key, value]` pairs, in insertion order. */
  *entries(): MapIterator<[K, V]> {
    for (const shard of this.#eachShard()) yield* shard;
  }

  /** The same as {@link LargeMap.entries}. */
  [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries();
  }

  /** `"LargeMap"`. With it, this class can stand wherever the type `Map` is asked for. */
  get [Symbol.toStringTag](): string {
    return "LargeMap";
  }

  /** @internal */
  [INSPECT](): string {
    const shown = this.size > PRINTED_ITEMS ? ["…"] : Array.from(this, (entry) => entry.map(describe).join(" => "));
    return `LargeMap(${this.size}) {${shown.join(", ")}}`;
  }

  /** Which shard holds `key`, or else the last. */
  #indexFor(key: K): number {
    let index = 0;
    while (index < this.#shards.length - 1 && !this.#shards[index].has(key)) index++;
    return index;
  }

  #drop(index: number, count: number): void {
    this.#shards.splice(index, count);
    this.#serials.splice(index, count);
  }

  *#eachShard(): Generator<Map<K, V>> {
    for (let index = 0; index >= 0; ) {
      const current = this.#serials[index];
      yield this.#shards[index];
      index = this.#serials.findIndex((serial) => serial > current);
    }
  }
}

/** The value of `key` in whichever of `shards` has it. */
function lookUp<K, V>(shards: Map<K, V>[], key: K): V | undefined {
  let value: V | undefined;
  for (let i = 0; i < shards.length && value === undefined; i++) value = shards[i].get(key);
  return value;
}
