import { PagedList, withRoom } from "@disjoint/internal";
import type { Store } from "./store.js";

/** An array of links and a list of values, changed in place. */
export class ArrayStore<V> implements Store<V> {
  size = 0;
  flatLinks: Int32Array = new Int32Array(0);
  #values = new PagedList<V>();

  link(key: number): number {
    return this.flatLinks[key];
  }

  value(key: number): V {
    return this.#values.get(key);
  }

  setLink(key: number, link: number): void {
    this.flatLinks[key] = link;
  }

  setValue(key: number, value: V): void {
    this.#values.set(key, value);
  }

  push(link: number, value: V): void {
    if (this.size === this.flatLinks.length) this.reserve(1);
    this.flatLinks[this.size++] = link;
    this.#values.push(value);
  }

  truncate(size: number): void {
    this.size = size;
    this.#values.truncate(size);
  }

  reserve(count: number): void {
    this.flatLinks = withRoom(this.flatLinks, this.size + count);
  }

  /** O(size). */
  copyFrom(source: ArrayStore<V>): void {
    this.size = source.size;
    this.flatLinks = source.flatLinks.slice(0, source.size);
    this.#values = source.#values.clone();
  }
}
