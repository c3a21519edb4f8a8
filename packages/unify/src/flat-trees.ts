// The two commonest steps of `table.ts`, on a bare array of links (see `links.ts`) whose writes need no undoing.
// They leave the same links as it does. The `unify` benchmark shows what they save.

import { hasValue, raised, rankOf } from "./links.js";

/** The root above `key`, which becomes the parent of every key on the way. */
export function findFlat(links: Int32Array, key: number): number {
  const parent = links[key];
  if (parent < 0) return key;
  let root = links[parent];
  if (root < 0) return parent;
  while (links[root] >= 0) root = links[root];
  for (let next = parent; next !== root; next = links[key]) {
    links[key] = root;
    key = next;
  }
  return root;
}

/** Joins two roots by rank, unless the one that would go under has a value. Returns whether it did. */
export function absorbFlat(links: Int32Array, rootA: number, rootB: number): boolean {
  const linkA = links[rootA];
  const linkB = links[rootB];
  const lead = rankOf(linkB) - rankOf(linkA);
  // A mask, since which root stays is a coin toss to the branch predictor.
  const aStays = lead >> 31;
  if (hasValue(linkA ^ ((linkA ^ linkB) & aStays))) return false;
  const child = rootA ^ ((rootA ^ rootB) & aStays);
  links[rootB] = raised(linkB, +(lead === 0));
  links[child] = rootA ^ rootB ^ child;
  return true;
}
