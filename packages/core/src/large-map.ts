import { checkFunction, describe, INSPECT, PRINTED_ITEMS } from "@disjoint/internal";
import { SHARD_CAPACITY } from "./shard-capacity.js";

/**
 * A `Map` without V8's limit of 2^24 entries. Keys, order and iteration during changes are as in a `Map`.
 * A lookup costs one `Map` lookup for each 2^23 entries.
 */
export class LargeMap<K, V> implements Iterable<[K, V]> {
  // New keys go only into #open, so reading #full and then #open gives insertion order.
  #full: Map<K, V>[] = [];
  #open = new Map<K, V>();
  // Numbers the shards in order of opening, so that an iterator finds its place after shards are dropped.
  #serials: number[] = [];
  #openSerial = 0;

  /** Holds `entries`, if any. O(entries); throws a `TypeError` if they are not iterable. */
  constructor(entries?: Iterable<readonly [K, V]> | null) {
    for (const [key, value] of entries ?? []) this.set(key, value);
  }

  /** The number of entries. */
  get size(): number {
    return this.#full.reduce((total, shard) => total + shard.size, this.#open.size);
  }

  /** The value of `key`, or `undefined` if it has none. */
  get(key: K): V | undefined {
    const full = this.#full;
    for (let i = 0; i < full.length; i++) {
      const value = full[i].get(key);
      if (value !== undefined) return value;
    }
    return this.#open.get(key);
  }

  /** Whether `key` has an entry. */
  has(key: K): boolean {
    return this.#shardFor(key).has(key);
  }

  /** Gives `key` this value. A new key comes last in the order. */
  set(key: K, value: V): this {
    let shard = this.#shardFor(key);
    if (shard.size >= SHARD_CAPACITY && !shard.has(key)) {
      this.#full.push(shard);
      this.#serials.push(this.#openSerial++);
      shard = this.#open = new Map();
    }
    shard.set(key, value);
    return this;
  }

  /** Removes the entry of `key`. Returns whether there was one. */
  delete(key: K): boolean {
    const shard = this.#shardFor(key);
    const deleted = shard.delete(key);
    if (shard.size === 0 && shard !== this.#open) {
      const index = this.#full.indexOf(shard);
      this.#full.splice(index, 1);
      this.#serials.splice(index, 1);
    }
    return deleted;
  }

  /** Removes every entry. */
  clear(): void {
    for (const shard of this.#shards()) shard.clear();
    this.#full = [];
    this.#serials = [];
  }

  /** Calls `visit` for each entry in order. O(size); throws a `TypeError` if it is no function. */
  forEach(visit: (value: V, key: K, map: LargeMap<K, V>) => void, thisArg?: unknown): void {
    checkFunction("forEach", "the callback", visit);
    for (const [key, value] of this) visit.call(thisArg, value, key, this);
  }

  /** The keys, in insertion order. */
  *keys(): MapIterator<K> {
    for (const shard of this.#shards()) yield* shard.keys();
  }

  /** The values, in insertion order. */
  *values(): MapIterator<V> {
    for (const shard of this.#shards()) yield* shard.values();
  }

  /** The `[key, value]` pairs, in insertion order. */
  *entries(): MapIterator<[K, V]> {
    for (const shard of this.#shards()) yield* shard;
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

  /** The shard that holds `key`, or else the open one. */
  #shardFor(key: K): Map<K, V> {
    const full = this.#full;
    for (let i = 0; i < full.length; i++) if (full[i].has(key)) return full[i];
    return this.#open;
  }

  *#shards(): Generator<Map<K, V>> {
    for (let last = -1; last < this.#openSerial; ) {
      const index = this.#serials.findIndex((serial) => serial > last);
      last = index < 0 ? this.#openSerial : this.#serials[index];
      yield index < 0 ? this.#open : this.#full[index];
    }
  }
}
