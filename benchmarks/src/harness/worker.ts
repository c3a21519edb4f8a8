import { parentPort } from "node:worker_threads";
import { ConcurrentUnionFind, type SharedUnionFind } from "@disjoint/core";
import { PartitionCursor, type Shard } from "@disjoint/partition";

/** Work for a thread of the pool. */
export type Job =
  | { kind: "unionAll" | "union"; forest: SharedUnionFind; pairs: Int32Array }
  | { kind: "partitions"; nItems: number; shard: Shard };

/** The sum of every partition's last label, so that each one has to be looked at. */
export function sumLastLabels(cursor: PartitionCursor): number {
  const { labels } = cursor;
  let sum = 0;
  while (cursor.advance()) sum += labels[labels.length - 1];
  return sum;
}

function unionEach(sets: ConcurrentUnionFind, pairs: Int32Array): number {
  let merges = 0;
  for (let i = 0; i < pairs.length; i += 2) {
    const roots = sets.union(pairs[i], pairs[i + 1]);
    if (roots[0] !== roots[1]) merges++;
  }
  return merges;
}

function perform(job: Job): number {
  if (job.kind === "partitions") return sumLastLabels(new PartitionCursor(job.nItems, { shard: job.shard }));
  const sets = ConcurrentUnionFind.attach(job.forest);
  return job.kind === "unionAll" ? sets.unionAll(job.pairs) : unionEach(sets, job.pairs);
}

parentPort?.on("message", (job: Job) => parentPort?.postMessage(perform(job)));
