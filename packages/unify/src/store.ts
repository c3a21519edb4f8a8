/**
 * Where a table keeps its keys. Each has a link (see `links.ts`) and a value, which is `undefined` unless it is a
 * root. Nothing here checks its arguments.
 */
export interface Store<V> {
  readonly size: number;
  /** The links by key, if they lie in one array. Adding keys may replace it. */
  readonly flatLinks: Int32Array | undefined;
  link(key: number): number;
  value(key: number): V;
  setLink(key: number, link: number): void;
  setValue(key: number, value: V): void;
  push(link: number, value: V): void;
  /** Drops the keys from `size` on, and lets go of their values. */
  truncate(size: number): void;
  reserve(count: number): void;
  /** An independent copy. */
  clone(): Store<V>;
  /** A store of the same kind, without keys. */
  empty<W>(): Store<W>;
}
