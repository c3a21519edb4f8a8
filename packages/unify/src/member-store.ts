import { NONE } from "@disjoint/internal";
import type { Store } from "./store.js";

// The cells of a key: its first child, and its neighbours among its parent's children.
const FIRST = 0;
const NEXT = 1;
const PREVIOUS = 2;
const CELLS = 3;

/**
 * A store that can also walk down from a root. Its lists of children follow every write of a link, and a rollback is
 * such writes, so they need no undoing of their own. They lie in a store of the same kind, and so clone as cheaply.
 */
export class MemberStore<V> implements Store<V> {
  readonly flatLinks = undefined;
  readonly #inner: Store<V>;
  readonly #cells: Store<undefined>;

  private constructor(inner: Store<V>, cells: Store<undefined>) {
    this.#inner = inner;
    this.#cells = cells;
  }

  /** Takes over `inner`. O(size). */
  static over<V>(inner: Store<V>): MemberStore<V> {
    const store = new MemberStore(inner, inner.empty());
    store.#makeRoom(inner.size);
    for (let key = 0; key < inner.size; key++) store.#attach(key, inner.link(key));
    return store;
  }

  get size(): number {
    return this.#inner.size;
  }

  /** `root` and every key below it. */
  treeOf(root: number): number[] {
    const keys = [root];
    for (const key of keys)
      for (let child = this.#get(key, FIRST); child !== NONE; child = this.#get(child, NEXT)) keys.push(child);
    return keys;
  }

  link(key: number): number {
    return this.#inner.link(key);
  }

  value(key: number): V {
    return this.#inner.value(key);
  }

  setLink(key: number, link: number): void {
    this.#detach(key);
    this.#inner.setLink(key, link);
    this.#attach(key, link);
  }

  setValue(key: number, value: V): void {
    this.#inner.setValue(key, value);
  }

  push(link: number, value: V): void {
    this.#makeRoom(this.size + 1);
    this.#inner.push(link, value);
  }

  truncate(size: number): void {
    for (let key = size; key < this.size; key++) this.setLink(key, NONE);
    this.#inner.truncate(size);
  }

  reserve(count: number): void {
    this.#inner.reserve(count);
  }

  clone(): MemberStore<V> {
    return new MemberStore(this.#inner.clone(), this.#cells.clone());
  }

  empty<W>(): Store<W> {
    return this.#inner.empty();
  }

  #makeRoom(size: number): void {
    while (this.#cells.size < CELLS * size) this.#cells.push(NONE, undefined);
  }

  #attach(key: number, parent: number): void {
    if (parent < 0) return;
    const next = this.#get(parent, FIRST);
    this.#set(key, NEXT, next);
    this.#set(key, PREVIOUS, NONE);
    if (next !== NONE) this.#set(next, PREVIOUS, key);
    this.#set(parent, FIRST, key);
  }

  #detach(key: number): void {
    const parent = this.link(key);
    if (parent < 0) return;
    const next = this.#get(key, NEXT);
    const previous = this.#get(key, PREVIOUS);
    if (previous === NONE) this.#set(parent, FIRST, next);
    else this.#set(previous, NEXT, next);
    if (next !== NONE) this.#set(next, PREVIOUS, previous);
  }

  #get(key: number, cell: number): number {
    return this.#cells.link(CELLS * key + cell);
  }

  #set(key: number, cell: number, other: number): void {
    this.#cells.setLink(CELLS * key + cell, other);
  }
}
