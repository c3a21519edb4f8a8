import type { Command } from "commander";
import { finish, withInput } from "./flags.js";
import { missingOption } from "./workflow-flags.js";

/** Adds `compare`. */
export function addCompare(program: Command): void {
  const command = program
    .command("compare")
    .description("score one id,cluster file against another")
    .argument("<predicted>", "the clusters to score")
    .argument("<truth>", "the right ones")
    .addOption(missingOption())
    .option("--id <column>", "of the predicted file, by name or number (default: detected)")
    .option("--cluster <column>", "likewise")
    .option("--truth-id <column>", "of the true one")
    .option("--truth-cluster <column>", "likewise");
  const examples = [
    "compare clusters.csv truth.csv",
    "components pairs.csv | disjoint compare - truth.csv --missing singleton --json",
  ];
  finish(withInput(command), examples, async () => (await import("../commands/compare.js")).compare);
}
