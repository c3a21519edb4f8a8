import { PagedList, withRoom } from "@disjoint/internal";
import type { Store } from "./store.js";

/** An array of links and a list of values, changed in place. */
export class ArrayStore<V> implements Store<V> {
  size = 0;
  /** Held directly, since every step of every walk reads it. */
  #links: Int32Array = new Int32Array(0);
  #values = new PagedList<V>();

  link(key: number): number {
    return this.#links[key];
  }

  value(key: number): V {
    return this.#values.get(key);
  }

  setLink(key: number, link: number): void {
    this.#links[key] = link;
  }

  setValue(key: number, value: V): void {
    this.#values.set(key, value);
  }

  push(link: number, value: V): void {
    if (this.size === this.#links.length) this.reserve(1);
    this.#links[this.size++] = link;
    this.#values.push(value);
  }

  truncate(size: number): void {
    this.size = size;
    this.#values.truncate(size);
  }

  reserve(count: number): void {
    this.#links = withRoom(this.#links, this.size + count);
  }

  /** O(size). */
  copyFrom(source: ArrayStore<V>): void {
    this.size = source.size;
    this.#links = source.#links.slice(0, source.size);
    this.#values = source.#values.clone();
  }
}
