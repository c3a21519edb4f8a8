import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Job } from "./worker.js";

/** Starts `count` threads, off the clock. The returned function gives each a job and adds up their answers. */
export function startPool(count: number): (jobFor: (index: number) => Job) => Promise<number> {
  const workers = Array.from({ length: count }, () => new Worker(new URL("worker.js", import.meta.url)));
  return async (jobFor) => {
    const replies = workers.map((worker, index) => {
      worker.postMessage(jobFor(index));
      return once(worker, "message");
    });
    return (await Promise.all(replies)).reduce((sum, [reply]) => sum + reply, 0);
  };
}
