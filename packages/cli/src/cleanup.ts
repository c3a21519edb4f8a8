import { rmSync } from "node:fs";
import { constants } from "node:os";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const temporaries = new Set<string>();
const lastSteps = new Set<() => Promise<void>>();

function remove(path: string): void {
  // A thread may still be adding files.
  rmSync(path, { force: true, recursive: true, maxRetries: 10, retryDelay: 10 });
}

async function abandon(signal: (typeof SIGNALS)[number]): Promise<void> {
  if (lastSteps.size > 0) await Promise.allSettled(Array.from(lastSteps, (step) => step()));
  process.exit(128 + constants.signals[signal]);
}

function removeAll(): void {
  for (const path of temporaries) remove(path);
}

/** Has a signal wait for `step`, which must be brief, while there is a temporary. Returns a way to call that off. */
export function beforeSignalExit(step: () => Promise<void>): () => void {
  lastSteps.add(step);
  return () => lastSteps.delete(step);
}

/** Has the file or folder at `path` removed when the process ends, by a signal too. Returns a way to remove it sooner. */
export function temporary(path: string): () => void {
  const listen = (method: "on" | "off"): void => {
    for (const signal of SIGNALS) process[method](signal, abandon);
    process[method]("exit", removeAll);
  };
  if (temporaries.size === 0) listen("on");
  temporaries.add(path);
  return () => {
    remove(path);
    if (temporaries.delete(path) && temporaries.size === 0) listen("off");
  };
}
