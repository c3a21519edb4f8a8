// Packs twelve parcels into crates of two to four so that the heaviest crate is as light as can be, by trying every
// way. Each worker thread searches one shard.
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { countPartitions, type Limits, Partition, PartitionCursor, type Shard } from "@disjoint/partition";

const weights = [31, 7, 18, 25, 12, 40, 9, 22, 15, 28, 5, 36];
const limits: Limits = { minSize: 2, maxSize: 4, maxSubsets: 4 };

interface Best {
  heaviest: number;
  labels: number[];
}

function search(shard: Shard): Best {
  let best: Best = { heaviest: Number.POSITIVE_INFINITY, labels: [] };
  const crates = new Int32Array(weights.length);
  for (const cursor = new PartitionCursor(weights.length, { ...limits, shard }); cursor.advance(); ) {
    crates.fill(0);
    let heaviest = 0;
    for (let item = 0; item < weights.length; item++) {
      crates[cursor.labels[item]] += weights[item];
      heaviest = Math.max(heaviest, crates[cursor.labels[item]]);
    }
    if (heaviest < best.heaviest) best = { heaviest, labels: [...cursor.labels] };
  }
  return best;
}

if (isMainThread) {
  const count = availableParallelism();
  const answers = Array.from({ length: count }, async (_, index): Promise<Best> => {
    const [best] = await once(new Worker(new URL(import.meta.url), { workerData: { index, count } }), "message");
    return best;
  });
  const [best] = (await Promise.all(answers)).sort((a, b) => a.heaviest - b.heaviest);
  console.log(
    `best of ${countPartitions(weights.length, limits)} packings: the heaviest crate weighs ${best.heaviest}`,
  );
  for (const crate of Partition.from(best.labels).subsets())
    console.log(
      crate
        .items()
        .map((item) => weights[item])
        .join(" + "),
    );
} else {
  parentPort?.postMessage(search(workerData));
}
