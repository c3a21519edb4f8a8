// Imported before a program, to print the most memory that it held, in kB.
import { existsSync, readFileSync } from "node:fs";
import { isMainThread } from "node:worker_threads";

const STATUS = "/proc/self/status";

if (isMainThread) {
  process.on("exit", () => {
    const own = existsSync(STATUS) ? /VmHWM:\s+(\d+)/.exec(readFileSync(STATUS, "utf8"))?.[1] : undefined;
    console.error(own ?? `${process.resourceUsage().maxRSS}`);
  });
}
