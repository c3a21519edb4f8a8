import { type Children, listFrom } from "./children.js";

/** What is known of a class of equal keys. It never changes, so classes can share one. */
export interface Shape<T> {
  readonly type: T;
  readonly children: Children;
}

/** Where a key stands in the structure: as child `index` of `parent`. */
export interface Place {
  readonly parent: number;
  readonly index: number;
}

/** How a key came to be: lifted with this shape, made for this place, or neither. */
export type Origin<T> = Shape<T> | Place | undefined;

/** Whether a key with this origin was made for a place. */
export function isPlace<T>(origin: Origin<T>): origin is Place {
  return origin !== undefined && "parent" in origin;
}

/** The keys that `origin` speaks of. */
export function keysIn<T>(origin: Origin<T>): number[] {
  if (origin === undefined) return [];
  return isPlace(origin) ? [origin.parent] : listFrom(origin.children);
}

/** A solver, for those who only read it. Keys are not checked. */
export interface Classes<T> {
  readonly size: number;
  root(key: number): number;
  shape(key: number): Shape<T>;
  origin(key: number): Origin<T>;
}
