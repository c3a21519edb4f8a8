// A key's link is its parent or, at a root, a negative number that packs the rank and whether there is a value.
// Most variables have none yet, and that bit spares them a cache miss on the array of values.

/** The link of a root with this rank and value. */
export function rootLink(rank: number, value: unknown): number {
  return ~((rank << 1) | (value === undefined ? 0 : 1));
}

/** The rank in a root's link. */
export function rankOf(link: number): number {
  return ~link >> 1;
}

/** Whether a root's link says that its value is not `undefined`. */
export function hasValue(link: number): boolean {
  return (link & 1) === 0;
}

/** A root's link with a rank that is `steps` higher. */
export function raised(link: number, steps: number): number {
  return link - 2 * steps;
}
