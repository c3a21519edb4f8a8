import { DisjointSetForest, UnionFind } from "@disjoint/core";
import { DisjointSet } from "disjoint-set-ds";
import MlDisjointSet from "ml-disjoint-set";
import NpmUnionFind from "union-find";
import { groupers, grouping, STANDARD } from "../groupers.js";
import type { Contestant, Suite } from "../harness/suite.js";
import { randomInts } from "../inputs.js";
import { NAMED_PAIRS, onNamedPairs } from "../named-pairs.js";

const { unionFind, mnemonist, union, unionAll, petgraph } = groupers;

const keyed = [
  onNamedPairs("ml-disjoint-set", "npm", (pairs) => {
    const sets = new MlDisjointSet<string>();
    for (const pair of pairs) sets.union(sets.add(pair[0]), sets.add(pair[1]));
    return (id) => sets.find(sets.add(id));
  }),
  onNamedPairs("disjoint-set-ds", "npm", (pairs) => {
    const sets = new DisjointSet<string>();
    for (const pair of pairs) {
      sets.makeSet(pair[0]);
      sets.makeSet(pair[1]);
      sets.union(pair[0], pair[1]);
    }
    return (id) => sets.find(id);
  }),
  onNamedPairs("UnionFind.connect", "disjoint", (pairs) => {
    const sets = new UnionFind<string>();
    for (const pair of pairs) sets.connect(pair[0], pair[1]);
    return (id) => sets.find(id);
  }),
];

const HUGE = 1e7;

function inBatches(
  name: string,
  origin: Contestant["origin"],
  start: () => { join(batch: Int32Array): void; find(x: number): number },
): Contestant {
  return {
    name,
    origin,
    prepare() {
      const ends = randomInts(1e6, HUGE);
      return () => {
        const { join, find } = start();
        for (let i = 0; i < ends.length; i += 100) join(ends.subarray(i, i + 100));
        return { answer: () => `${new Set(ends.map(find)).size} sets touched` };
      };
    },
  };
}

const batches = [
  inBatches("union-find", "npm", () => {
    const sets = new NpmUnionFind(HUGE);
    const join = (batch: Int32Array): void => {
      for (let i = 0; i < batch.length; i += 2) sets.link(batch[i], batch[i + 1]);
    };
    return { join, find: (x) => sets.find(x) };
  }),
  inBatches(unionAll.name, "disjoint", () => {
    const forest = new DisjointSetForest(HUGE);
    return { join: (batch) => forest.unionAll(batch), find: (x) => forest.find(x) };
  }),
];

export const core: Suite = {
  name: "core",
  method: "The job of `cross` on the forest; joining string keys as they come; and small batches into a huge forest.",
  rounds: 7,
  workloads: [
    grouping([unionFind, mnemonist, union, unionAll, petgraph]),
    { name: NAMED_PAIRS, contestants: keyed },
    { name: "10,000 batches of 50 pairs into 10,000,000 elements", contestants: batches },
  ],
  targets: [
    {
      claim: "`union`, times as fast as union-find",
      of: [STANDARD, unionFind.name],
      over: [STANDARD, union.name],
      atLeast: 2.5,
      aim: 3.5,
    },
    {
      claim: "`unionAll`, times as fast as union-find",
      of: [STANDARD, unionFind.name],
      over: [STANDARD, unionAll.name],
      atLeast: 4,
    },
    {
      claim: "`unionAll`, times as fast as Rust petgraph (an aim)",
      of: [STANDARD, petgraph.name],
      over: [STANDARD, unionAll.name],
      atLeast: 1,
    },
    {
      claim: "`connect`, times as fast as the best keyed peer",
      of: [NAMED_PAIRS, /disjoint-set/],
      over: [NAMED_PAIRS, "UnionFind.connect"],
      atLeast: 1.2,
    },
  ],
};
