import { parentPort, workerData } from "node:worker_threads";
import { ConcurrentUnionFind } from "../../dist/index.js";

const { job, shared, signal, pairs } = workerData;
const sets = ConcurrentUnionFind.attach(shared);

/** A list of pairs that stops the call reading it, until the test sets the signal. */
const stalling = {
  length: 2,
  1: 8,
  get 0() {
    parentPort.postMessage("in mid-call");
    Atomics.wait(signal, 0, 0);
    Atomics.wait(signal, 1, 0, 100);
    Atomics.store(signal, 1, 1);
    return 7;
  },
};

const jobs = {
  singly() {
    const children = [];
    for (let i = 0; i < pairs.length; i += 2) {
      const [parent, child] = sets.union(pairs[i], pairs[i + 1]);
      if (parent !== child) children.push(child);
      if (!sets.sameSet(pairs[i + 1], pairs[i])) throw new Error("a union was lost");
    }
    return children.length;
  },
  atOnce: () => sets.unionAll(pairs),
  inBatches() {
    let merges = 0;
    for (let i = 0; i < pairs.length; i += 5000) merges += sets.unionAll(pairs.subarray(i, i + 5000));
    return merges;
  },
  /** Joins one fresh run of 100 ids after another, and counts the finished runs in the signal. */
  runs() {
    for (let run = 0; run < 20_000 && Atomics.load(signal, 1) === 0; run++) {
      sets.unionAll(Int32Array.from({ length: 198 }, (_, i) => 100 * run + ((i + 1) >> 1)));
      Atomics.store(signal, 0, run + 1);
    }
    Atomics.store(signal, 1, 1);
  },
  stall: () => sets.unionAll(stalling),
  reset: () => sets.reset({ timeoutMs: Number.POSITIVE_INFINITY }),
};

parentPort.postMessage(jobs[job]());
