// The SALSO search of Dahl, Johnson and Müller.

import { NONE } from "@disjoint/internal";
import type { Candidate } from "./candidate.js";
import type { Draw } from "./draws.js";

/** A uniform integer below its argument. */
export type Picker = (bound: number) => number;

/** Leaves `candidate`, which must be empty, at the best partition that `runs` runs find. */
export function search(candidate: Candidate, draws: readonly Draw[], runs: number, pick: Picker): void {
  const items = new Int32Array(candidate.nItems).map((_, item) => item);
  // Where the draws are vague, one subset has the least variation of information, but no small step leads there.
  candidate.assign(new Int32Array(items.length));
  settle(candidate, items, pick);
  let best = { cost: candidate.cost, subsets: candidate.subsets() };
  for (let run = 0; run < runs; run++) {
    // A draw offers subsets that pay only once they are whole, which allocation by item would never start.
    if (run % 2 === 1) candidate.assign(draws[pick(draws.length)].labels);
    else reallocate(candidate, items, pick);
    do settle(candidate, items, pick);
    while (breakUp(candidate, pick));
    if (candidate.cost < best.cost) best = { cost: candidate.cost, subsets: candidate.subsets() };
  }
  candidate.assign(best.subsets);
}

/** Sweeps until no item moves. */
function settle(candidate: Candidate, items: Int32Array, pick: Picker): void {
  while (sweep(candidate, items, pick));
}

/** Takes `items` out, and then gives each its best subset. */
function reallocate(candidate: Candidate, items: Int32Array, pick: Picker): void {
  for (const item of items) candidate.move(item, NONE);
  sweep(candidate, items, pick);
}

/** Moves each of `items` to its best subset, in random order. Returns whether any moved. */
function sweep(candidate: Candidate, items: Int32Array, pick: Picker): boolean {
  let moved = false;
  for (const item of shuffle(items, pick)) {
    const best = candidate.bestSubsetFor(item);
    moved ||= best !== candidate.subsetOf(item);
    candidate.move(item, best);
  }
  return moved;
}

/** Reallocates each subset's items, and puts them back unless that helped. Returns whether it ever did. */
function breakUp(candidate: Candidate, pick: Picker): boolean {
  const start = candidate.cost;
  for (const subset of shuffle(candidate.sharedSubsets(), pick)) {
    const before = candidate.cost;
    const members = Int32Array.from(candidate.membersOf(subset));
    reallocate(candidate, members, pick);
    if (candidate.cost >= before) for (const item of members) candidate.move(item, subset);
  }
  return candidate.cost < start;
}

function shuffle(values: Int32Array, pick: Picker): Int32Array {
  for (let last = values.length - 1; last > 0; last--) {
    const other = pick(last + 1);
    const value = values[other];
    values[other] = values[last];
    values[last] = value;
  }
  return values;
}
