/**
 * Where a table keeps its keys. Each has a link, which is its parent or, at a root, `~rank`; and a value, which is
 * `undefined` unless it is a root. Nothing here checks its arguments.
 */
export interface Store<V> {
  readonly size: number;
  link(key: number): number;
  value(key: number): V;
  setLink(key: number, link: number): void;
  setValue(key: number, value: V): void;
  /** Appends a root of rank 0. */
  push(value: V): void;
  /** Drops the keys from `size` on, and lets go of their values. */
  truncate(size: number): void;
  reserve(count: number): void;
}

/** The link of a root of rank 0. */
export const FRESH_ROOT = -1;
