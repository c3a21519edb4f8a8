import type { Write } from "../output/destination.js";
import type { OutputFlags } from "../output/format.js";
import type { Report } from "../output/report.js";

/** What every command is given: its flags, and its two ways out. */
export interface Context<Flags> {
  flags: Flags & OutputFlags;
  write: Write;
  report: Report;
}
