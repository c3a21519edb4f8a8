import { type Children, listFrom } from "./children.js";
import type { Rope } from "./rope.js";

/** What is known of a class of equal keys. It never changes, so the table's rollback restores all of it. */
export interface Shape<T> {
  readonly type: T;
  readonly children: Children;
  /** The keys that refine the class: `key` if a constraint says so, and `~key` if the variance of their parents does. */
  readonly dependants: Rope;
}

/** The key in an entry of `dependants`. */
export function dependantKey(entry: number): number {
  return entry < 0 ? ~entry : entry;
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
