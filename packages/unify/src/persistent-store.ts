import { PersistentVector } from "./persistent-vector.js";
import type { Store } from "./store.js";

/** Two tries, whose nodes are shared with copies until written. */
export class PersistentStore<V> implements Store<V> {
  size = 0;
  readonly flatLinks = undefined;
  readonly #links = new PersistentVector<number>();
  readonly #values = new PersistentVector<V>();

  link(key: number): number {
    return this.#links.get(key);
  }

  value(key: number): V {
    return this.#values.get(key);
  }

  setLink(key: number, link: number): void {
    this.#links.set(key, link);
  }

  setValue(key: number, value: V): void {
    this.#values.set(key, value);
  }

  push(link: number, value: V): void {
    this.#links.append(this.size, link);
    this.#values.append(this.size, value);
    this.size++;
  }

  truncate(size: number): void {
    this.#links.truncate(size);
    this.#values.truncate(size);
    this.size = size;
  }

  /** A trie grows a node at a time and never moves, so there is nothing to set aside. */
  reserve(): void {}

  /** O(1). */
  clone(): PersistentStore<V> {
    const copy = new PersistentStore<V>();
    copy.size = this.size;
    copy.#links.copyFrom(this.#links);
    copy.#values.copyFrom(this.#values);
    return copy;
  }

  empty<W>(): PersistentStore<W> {
    return new PersistentStore();
  }
}
