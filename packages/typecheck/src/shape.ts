import type { TypeKey } from "./constraint.js";

/**
 * What is known of a class of equal keys: its type, and the first `count` entries of `children`.
 * Those never change, so shapes can share an array, and the longest of them can append to it.
 */
export interface Shape<T> {
  readonly type: T;
  readonly children: TypeKey[];
  readonly count: number;
}

const NO_CHILDREN: TypeKey[] = [];

/** A type without children. */
export function leaf<T>(type: T): Shape<T> {
  return { type, children: NO_CHILDREN, count: 0 };
}

/** The children of `shape`, as a new array. */
export function childrenOf<T>(shape: Shape<T>): TypeKey[] {
  return shape.children.slice(0, shape.count);
}

/** `shape` with `childAt(i)` appended until it has `count` children. Costs those, unless its array is taken. */
export function extend<T>(shape: Shape<T>, count: number, childAt: (index: number) => TypeKey): Shape<T> {
  const children = shape.count > 0 && shape.count === shape.children.length ? shape.children : childrenOf(shape);
  while (children.length < count) children.push(childAt(children.length));
  return { type: shape.type, children, count };
}

/** A shape of `type` with `own`'s children, followed by those that only `other` has. */
export function overlay<T>(type: T, own: Shape<T>, other: Shape<T>): Shape<T> {
  if (own.count === 0 && type === other.type) return other;
  if (own.count >= other.count) return { type, children: own.children, count: own.count };
  if (own.count === 0 || own.children === other.children) return { type, children: other.children, count: other.count };
  return extend({ ...own, type }, other.count, (index) => other.children[index]);
}
