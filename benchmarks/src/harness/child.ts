// Measures one contestant and prints the result as JSON. Arguments: the suite, workload and contestant.
import { measure } from "mitata";
import { suites } from "../suites/index.js";
import type { Measurement, Outcome, Run } from "./suite.js";

async function liveBytes(): Promise<number> {
  // Array buffers are freed a little after the collection that finds them dead.
  for (let pass = 0; pass < 2; pass++) {
    globalThis.gc?.();
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function time(run: Run): Promise<Measurement> {
  const before = await liveBytes();
  const last: { outcome?: Outcome | undefined } = {};
  /** Taken after the first run, before garbage from repeats can add to it. */
  let peakBytes = 0;
  const stats = await measure(
    function* () {
      yield {
        // A parameter is computed off the clock. No collection is forced here: it would discard the hidden classes
        // of the dead structure, and the optimised code with them, which undoes the warm-up.
        0: () => {
          if (last.outcome) peakBytes ||= last.outcome.peakBytes ?? process.resourceUsage().maxRSS * 1024;
          last.outcome = undefined;
        },
        bench: async (_: unknown) => {
          last.outcome = await run();
        },
      };
    },
    // One warm-up, then a second's worth of repeats: two at least, twelve at most.
    { min_samples: 2, max_samples: 12, min_cpu_time: 1e9, warmup_threshold: 0, gc: false },
  );
  const samples = stats.samples.map((nanoseconds) => nanoseconds / 1e6);
  const retainedBytes = (await liveBytes()) - before + (last.outcome?.hiddenBytes ?? 0);
  return { samples, peakBytes, retainedBytes, answer: (last.outcome as Outcome).answer() };
}

const [suite, workload, name] = process.argv.slice(2);
const named = <T extends { name: string }>(list: T[], wanted: string): T =>
  list.find((item) => item.name === wanted) as T;
const contestant = named(named(named(suites, suite).workloads, workload).contestants, name);
const measurement = "measure" in contestant ? contestant.measure() : await time(await contestant.prepare());
process.stdout.write(JSON.stringify(measurement), () => process.exit());
