// The command on a queue: a Redis of its own on loopback, and workers of one thread each.
import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import getPort from "get-port";
import { SCRATCH } from "../harness/scratch.js";
import type { Measurement } from "../harness/suite.js";
import { type PairFile, pathOf } from "./pair-files.js";
import { BINARY, disjoint, NODE, peakIn, timeProcess } from "./whole-process.js";

/** Starts a program and waits until it says `ready`. The function that it returns stops it, and gives all that it said. */
async function serve([command, ...args]: string[], ready: string): Promise<() => Promise<string>> {
  const child: ChildProcessWithoutNullStreams = spawn(command, args);
  const closed = once(child, "close");
  process.on("exit", () => child.kill());
  let said = "";
  await new Promise<void>((resolve, reject) => {
    closed.then(() => reject(new Error(said)), reject);
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        said += chunk;
        if (said.includes(ready)) resolve();
      });
    }
  });
  return async () => {
    child.kill();
    await closed;
    return said;
  };
}

/** Whether there is a Redis to start. */
export const hasRedis = (): boolean => spawnSync("redis-server", ["--version"]).status === 0;

/** Times the submitter, with `count` workers that are already listening. The peak is that of the largest process. */
export async function timeOnQueue(count: number, file: PairFile): Promise<Measurement> {
  pathOf(file);
  const port = await getPort({ host: "127.0.0.1" });
  const stopRedis = await serve(["redis-server", "--port", `${port}`, "--bind", "127.0.0.1", "--save", ""], "Ready");
  const flags = ["--redis", `redis://127.0.0.1:${port}`, "--work-dir", SCRATCH];
  const worker = [...NODE, BINARY, "worker", ...flags, "--threads", "1"];
  const workers = await Promise.all(Array.from({ length: count }, () => serve(worker, "taking tasks")));
  const measurement = timeProcess(disjoint(...flags), file);
  const peaks = await Promise.all(workers.map(async (stop) => peakIn(await stop())));
  await stopRedis();
  return { ...measurement, peakBytes: Math.max(measurement.peakBytes, ...peaks) };
}
