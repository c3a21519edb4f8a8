import type { Command } from "commander";
import { finish, withInput, withItems, withPairs } from "./flags.js";
import { withDistance, withTruth } from "./workflow-flags.js";

function addThresholds(program: Command): void {
  const command = program
    .command("thresholds")
    .description("write how the clusters change from the strictest threshold to the loosest");
  const examples = [
    "thresholds pairs.csv --score p",
    "thresholds pairs.csv --score edits --distance --truth labelled.csv --missing sample",
  ];
  finish(
    withInput(withTruth(withItems(withDistance(withPairs(command, "all"))))),
    examples,
    async () => (await import("../commands/thresholds.js")).thresholds,
  );
}

/** Adds the commands that help to judge a clustering. */
export function addReviewCommands(program: Command): void {
  addThresholds(program);
}
