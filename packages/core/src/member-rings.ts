// Each set as a ring: `next[x]` is another member of x's set, and following it visits them all.

import { findRoot } from "./trees.js";

/** Makes each element from `start` up to `end` a ring of one. */
export function startRings(next: Int32Array, start: number, end: number): void {
  for (let x = start; x < end; x++) next[x] = x;
}

/** Makes one ring of the two that hold `a` and `b`. */
export function joinRings(next: Int32Array, a: number, b: number): void {
  const afterA = next[a];
  next[a] = next[b];
  next[b] = afterA;
}

/** The rings of the first `size` elements of a forest. */
export function buildRings(cells: Int32Array, size: number): Int32Array {
  const next = new Int32Array(size);
  startRings(next, 0, size);
  for (let x = 0; x < size; x++) if (cells[x] >= 0) joinRings(next, x, findRoot(cells, x));
  return next;
}

/** The members of the ring that holds `start`. */
export function listRing(next: Int32Array, start: number): number[] {
  const members = [start];
  for (let x = next[start]; x !== start; x = next[x]) members.push(x);
  return members;
}
