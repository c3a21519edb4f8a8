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
    this.#values.push(value);
    this.flatLinks[this.size++] = link;
  }

  truncate(size: number): void {
    this.#values.truncate(size);
    this.size = size;
  }

  reserve(count: number): void {
    this.flatLinks = withRoom(this.flatLinks, this.size + count);
  }

  /** O(size). */
  clone(): ArrayStore<V> {
    const copy = new ArrayStore<V>();
    copy.size = this.size;
    copy.flatLinks = this.flatLinks.slice(0, this.size);
    copy.#values = this.#values.clone();
    return copy;
  }

  empty<W>(): ArrayStore<W> {
    return new ArrayStore();
  }
}
