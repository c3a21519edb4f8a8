/** An immutable list of keys, in chunks that at least halve in length. So a longer list shares most of a shorter one. */
export interface Children {
  readonly count: number;
  readonly lastChunk: readonly number[];
  readonly earlier: Children | undefined;
}

/** The empty list. */
export const NO_CHILDREN: Children = { count: 0, lastChunk: [], earlier: undefined };

/** An entry, which must exist. O(log count), and O(1) for a list that was made at once. */
export function childAt(children: Children, index: number): number {
  let part = children;
  while (part.earlier && index < part.earlier.count) part = part.earlier;
  return part.lastChunk[index - (part.count - part.lastChunk.length)];
}

/** The entries from `start` on, as a new array. */
export function listFrom(children: Children, start = 0): number[] {
  const keys: number[] = [];
  for (let index = start; index < children.count; index++) keys.push(childAt(children, index));
  return keys;
}

/** `children` and then `keys`, which it takes over. Amortised O(log count) for each key. */
export function append(children: Children, keys: readonly number[]): Children {
  if (keys.length === 0) return children;
  let earlier = children.count > 0 ? children : undefined;
  let lastChunk = keys;
  for (; earlier && earlier.lastChunk.length < 2 * lastChunk.length; earlier = earlier.earlier)
    lastChunk = earlier.lastChunk.concat(lastChunk);
  return { count: children.count + keys.length, lastChunk, earlier };
}

/** `own`, followed by the entries that only `other` reaches to. */
export function overlay(own: Children, other: Children): Children {
  if (own.count >= other.count) return own;
  return own.count === 0 ? other : append(own, listFrom(other, own.count));
}
