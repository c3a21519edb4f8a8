// The two commonest steps of `table.ts`, on a bare array of links (see `links.ts`) whose writes need no undoing.
// They leave the same links as it does. The `unify` benchmark shows what they save.

import { NONE } from "@disjoint/internal";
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

/** Joins two keys' sets. Returns 1 if it did, 0 if they were one, and `NONE` if the root to go under has a value. */
export function absorbFlat(links: Int32Array, a: number, b: number): number {
  // Loading both before branching on either overlaps the cache misses, and most often settles the matter.
  const parent = links[a];
  if (parent === links[b] && parent >= 0 && links[parent] < 0) return 0;
  const rootA = findFlat(links, a);
  const rootB = findFlat(links, b);
  if (rootA === rootB) return 0;
  const linkA = links[rootA];
  const linkB = links[rootB];
  const lead = rankOf(linkB) - rankOf(linkA);
  // A mask, since which root stays is a coin toss to the branch predictor.
  const aStays = lead >> 31;
  if (hasValue(linkA ^ ((linkA ^ linkB) & aStays))) return NONE;
  const child = rootA ^ ((rootA ^ rootB) & aStays);
  links[rootB] = raised(linkB, +(lead === 0));
  links[child] = rootA ^ rootB ^ child;
  return 1;
}
