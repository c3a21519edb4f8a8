import { ConcurrentUnionFind, DisjointSetForest } from "@disjoint/core";
import { startPool } from "../harness/pool.js";
import type { Contestant, Entry, Suite } from "../harness/suite.js";
import { digestOf, shapes } from "../inputs.js";

const SIZE = 4e6;
const WORKLOAD = "4,000,000 elements, 8,000,000 random pairs";

const answerOf = (merges: number, forest: DisjointSetForest): string =>
  `${merges} merges, ${digestOf(forest.labels())}`;

function sequential(method: string, join: (forest: DisjointSetForest, pairs: Int32Array) => void): Contestant {
  return {
    name: `DisjointSetForest.${method}`,
    origin: "disjoint",
    prepare() {
      const pairs = shapes.random(SIZE);
      return () => {
        const forest = new DisjointSetForest(SIZE);
        join(forest, pairs);
        return { answer: () => answerOf(SIZE - forest.setCount, forest) };
      };
    },
  };
}

function threaded(kind: "union" | "unionAll", threads: number): Contestant {
  return {
    name: `${kind}, ${threads} thread${threads > 1 ? "s" : ""}`,
    origin: "disjoint",
    prepare() {
      const pairs = new Int32Array(new SharedArrayBuffer(16 * SIZE));
      pairs.set(shapes.random(SIZE));
      const [runJobs, slice] = [startPool(threads), pairs.length / threads];
      return async () => {
        const sets = ConcurrentUnionFind.withCapacity(SIZE);
        const merges = await runJobs((i) => ({
          kind,
          forest: sets.share(),
          pairs: pairs.subarray(i * slice, (i + 1) * slice),
        }));
        return { answer: () => answerOf(merges, sets.toForest()) };
      };
    },
  };
}

const two: Entry = [WORKLOAD, "unionAll, 2 threads"];

export const concurrent: Suite = {
  name: "concurrent",
  method: "Joining only, with the threads already started and the pairs in shared memory.",
  rounds: 2,
  workloads: [
    {
      name: WORKLOAD,
      contestants: [
        sequential("union", (forest, pairs) => {
          for (let i = 0; i < pairs.length; i += 2) forest.union(pairs[i], pairs[i + 1]);
        }),
        sequential("unionAll", (forest, pairs) => forest.unionAll(pairs)),
        ...(["unionAll", "union"] as const).flatMap((kind) => [threaded(kind, 1), threaded(kind, 2)]),
      ],
    },
  ],
  targets: [
    {
      claim: "`unionAll` on two threads, times as fast as on one",
      of: [WORKLOAD, "unionAll, 1 thread"],
      over: two,
      atLeast: 1.3,
      aim: 1.7,
    },
    {
      claim: "`unionAll` on two threads, times as fast as the forest's `union`",
      of: [WORKLOAD, "DisjointSetForest.union"],
      over: two,
      atLeast: 1.1,
      aim: 1.5,
    },
    {
      claim: "`unionAll` on two threads, times as fast as the forest's `unionAll` (an aim)",
      of: [WORKLOAD, "DisjointSetForest.unionAll"],
      over: two,
      atLeast: 1,
    },
  ],
};
