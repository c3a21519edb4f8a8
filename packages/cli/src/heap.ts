import { getHeapSpaceStatistics, getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { Failure } from "./failure.js";

const MEGABYTE = 2 ** 20;

/** The limit on long-lived objects. V8 reports it only added to that on young ones, so the flag is read first. */
function oldSpaceLimit(): number {
  const flags = `${process.env.NODE_OPTIONS ?? ""} ${process.execArgv.join(" ")}`;
  const given = Number([...flags.matchAll(/--max[-_]old[-_]space[-_]size[= ](\d+)/g)].at(-1)?.[1]);
  return given * MEGABYTE || 0.9 * getHeapStatistics().heap_size_limit;
}

/** What the heap must hold when a table of ids next doubles: for a moment, both the old table and the new. */
function expectedPeak(): number {
  const spaces = getHeapSpaceStatistics().filter(({ space_name }) => !space_name.startsWith("new_"));
  const used = spaces.reduce((sum, space) => sum + space.space_used_size, 0);
  return used + Math.min(0.7 * used, 600 * MEGABYTE);
}

const limit = oldSpaceLimit();
let nextCheck = 0.95 * limit;

/** Fails with advice if the heap is about to run out, which V8 would answer with a crash that cannot be caught. */
export function checkHeap(): void {
  if (expectedPeak() < nextCheck) return;
  // Much of it may be garbage.
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  const peak = expectedPeak();
  nextCheck = Math.max(0.95 * limit, peak + 0.04 * limit);
  if (peak < 0.95 * limit) return;
  const megabytes = Math.round(limit / MEGABYTE);
  throw new Failure(
    `the ids are about to fill Node's heap of ${megabytes} MB. ` +
      `Give it more memory with NODE_OPTIONS=--max-old-space-size=${4 * megabytes}`,
  );
}
