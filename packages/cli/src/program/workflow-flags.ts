// The groups of flags for rules, lasting ids and true clusters.
import { type Command, InvalidArgumentError, Option } from "commander";
import { wholeNumber } from "./values.js";

/** A parser of exact whole numbers from `least` up. */
function from(least: number): (text: string) => number {
  return (text) => {
    const value = wholeNumber(text);
    if (value >= least && Number.isSafeInteger(value)) return value;
    throw new InvalidArgumentError(`It must be from ${least} to ${Number.MAX_SAFE_INTEGER}.`);
  };
}

/** Adds the flag that turns the order of scores round. */
export function withDistance(command: Command): Command {
  return command.option("--distance", "the scores are distances: the lowest is the best");
}

/** Adds the rules. */
export function withRules(command: Command): Command {
  command
    .optionsGroup("Rules (the best score links first, and a link that would break one is skipped):")
    .option("--max-size <n>", "the most ids in a cluster", from(1))
    .option("--cannot-link <file>", "pairs of ids that must stay apart")
    .option("--one-per-source", "no two ids of one source in a cluster");
  return withDistance(command);
}

/** Adds the flags about what clusters are called. */
export function withNaming(command: Command): Command {
  return command
    .optionsGroup("Cluster ids:")
    .option("--previous <file>", "an earlier output, whose cluster ids are kept")
    .option("--next-cluster <n>", "the first id for a new cluster (default: past those of --previous)", from(0))
    .option("--representatives", "add a column with the cluster's first id");
}

/** The flag for ids that only one of two files has. */
export function missingOption(): Option {
  const policies = ["error", "singleton", "ignore", "sample", "penalize"];
  return new Option("--missing <policy>", "for an id in one file only").choices(policies).default("error");
}

/** Adds the flags about true clusters to score against. */
export function withTruth(command: Command): Command {
  return command
    .optionsGroup("Scoring:")
    .option("--truth <file>", "the true cluster of each id")
    .option("--truth-id <column>", "its column of ids (default: detected)")
    .option("--truth-cluster <column>", "likewise")
    .addOption(missingOption());
}
