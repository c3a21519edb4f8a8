// The components of a large edge list, found on every core. Each thread joins its slice of the edges.
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { ConcurrentUnionFind, type SharedUnionFind } from "@disjoint/core";

interface Job {
  forest: SharedUnionFind;
  edges: Int32Array;
}

/** A square grid, wrapped at the sides, from which every hundredth row of vertical edges is missing. */
function stripedGrid(side: number): Int32Array {
  // Edges in shared memory reach the workers without a copy.
  const edges = new Int32Array(new SharedArrayBuffer(16 * side * side));
  let length = 0;
  for (let node = 0; node < side * side; node++) {
    const row = Math.floor(node / side);
    edges[length++] = node;
    edges[length++] = row * side + ((node + 1) % side);
    if (row % 100 === 0) continue;
    edges[length++] = node;
    edges[length++] = node - side;
  }
  return edges.subarray(0, length);
}

if (isMainThread) {
  const side = 2000;
  const edges = stripedGrid(side);
  const sets = ConcurrentUnionFind.withCapacity(side * side);
  const threads = availableParallelism();
  const slice = 2 * Math.ceil(edges.length / 2 / threads);

  const reports = Array.from({ length: threads }, (_, i) => {
    const job: Job = { forest: sets.share(), edges: edges.subarray(i * slice, (i + 1) * slice) };
    return once(new Worker(new URL(import.meta.url), { workerData: job }), "message");
  });
  const merges = (await Promise.all(reports)).reduce((sum, [count]) => sum + count, 0);

  console.log(`${edges.length / 2} edges on ${threads} threads: ${merges} merges`);
  console.log(`${sets.toForest().setCount} components`);
} else {
  const { forest, edges }: Job = workerData;
  parentPort?.postMessage(ConcurrentUnionFind.attach(forest).unionAll(edges));
}
