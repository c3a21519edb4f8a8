import type { Command } from "commander";
import { finish, withInput, withPairs } from "./flags.js";
import { withRules } from "./workflow-flags.js";

/** Adds `why`. */
export function addWhy(program: Command): void {
  const command = program
    .command("why")
    .description("write the rows that connect two ids, with their line numbers")
    .argument("<a>", "an id; with --two-sources, a left one; with --left-source, source:id")
    .argument("<b>", "another; with --two-sources, a right one");
  const examples = ["why crm-1 mail-4 pairs.csv", "why --score p --threshold 0.9 -- -id-1 -id-2 links.csv"];
  finish(withInput(withRules(withPairs(command))), examples, async () => (await import("../commands/why.js")).why);
}
