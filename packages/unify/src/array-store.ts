import { IntList } from "@disjoint/internal";
import { FRESH_ROOT, type Store } from "./store.js";

/** Two flat arrays, changed in place. */
export class ArrayStore<V> implements Store<V> {
  #links = new IntList();
  #values: V[] = [];

  get size(): number {
    return this.#links.length;
  }

  link(key: number): number {
    return this.#links.cells[key];
  }

  value(key: number): V {
    return this.#values[key];
  }

  setLink(key: number, link: number): void {
    this.#links.cells[key] = link;
  }

  setValue(key: number, value: V): void {
    this.#values[key] = value;
  }

  push(value: V): void {
    this.#links.push(FRESH_ROOT);
    this.#values.push(value);
  }

  truncate(size: number): void {
    this.#links.length = this.#values.length = size;
  }

  reserve(count: number): void {
    this.#links.reserve(count);
  }

  /** O(size). */
  copyFrom(source: ArrayStore<V>): void {
    this.#links = source.#links.clone();
    this.#values = source.#values.slice();
  }
}
