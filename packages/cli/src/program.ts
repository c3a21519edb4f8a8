import { Command, InvalidArgumentError, Option } from "commander";
import manifest from "../package.json" with { type: "json" };
import { compare } from "./commands/compare.js";
import { components } from "./commands/components.js";
import type { Context } from "./commands/context.js";
import { partitions } from "./commands/partitions.js";
import { why } from "./commands/why.js";
import { parseDelimiter } from "./input/delimiter.js";
import { isNumber, parseNumber } from "./input/numbers.js";
import { openDestination } from "./output/destination.js";
import type { OutputFlags } from "./output/format.js";
import { Report } from "./output/report.js";

function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number.");
}

function threshold(text: string): number {
  if (isNumber(text)) return parseNumber(text);
  throw new InvalidArgumentError("It must be a number.");
}

function shard(text: string): { index: number; count: number } {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < count) return { index, count };
  throw new InvalidArgumentError("It must be INDEX/COUNT with INDEX from 0, so 0/4 to 3/4 for four shards.");
}

function withInput(command: Command): Command {
  return command
    .optionsGroup("Reading (each is detected unless given):")
    .option("--delimiter <character>", "one character, or tab, spaces or none", parseDelimiter)
    .option("--header", "the first row holds column names")
    .option("--no-header", "the first row is data")
    .option("--encoding <name>", "such as utf-8, utf-16le or windows-1252");
}

function withPairs(command: Command): Command {
  return command
    .argument("[file]", "the pairs: delimited text or JSON Lines, perhaps gzipped; - is standard input", "-")
    .option("--left <column>", "by name, or by number from 1 (default: the first column)")
    .option("--right <column>", "likewise (default: the second)")
    .option("--score <column>", "the column to hold against --threshold")
    .option("--threshold <number>", "link only the rows that score at least this", threshold)
    .option("--two-sources", "the same text on the left and on the right is two different ids");
}

/** Adds the flags about writing and the examples, and has `run` called with the command's context. */
function finish<Flags>(
  command: Command,
  examples: string[],
  run: (context: Context<Flags>, ...args: never[]) => Promise<void>,
): void {
  command
    .optionsGroup("Writing:")
    .option("--json", "write JSON")
    .option("--output <file>", "write here, replacing the file only on success")
    .option("--raw", "add no ' before ids that look like formulas, and in compare remove none")
    .option("--quiet", "print no summary or progress")
    .addHelpText("after", listExamples(examples))
    .action(async () => {
      const flags = command.opts() as Flags & OutputFlags;
      const report = new Report(flags.quiet === true);
      try {
        await run({ flags, report, write: openDestination(flags.output) }, ...(command.processedArgs as never[]));
      } finally {
        report.clearProgress();
      }
    });
}

function listExamples(examples: string[]): string {
  return `\nExamples:\n${examples.map((example) => `  disjoint ${example}`).join("\n")}`;
}

/** The command line. It throws where it would exit. */
export function createProgram(): Command {
  const program = new Command("disjoint")
    .description(
      "Group matched pairs into clusters, ask why, and score the result.\nExit codes: 0 done, 1 not connected (why), 2 bad input or usage.",
    )
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError("(--help lists the options)")
    .addHelpText(
      "after",
      listExamples([
        "components pairs.csv --output clusters.csv",
        "why crm-1 mail-4 pairs.csv",
        "compare clusters.csv truth.csv",
        "partitions 4",
      ]),
    );

  finish(
    withInput(
      withPairs(program.command("components").description("write id,cluster for every id in a file of pairs")).option(
        "--items <file>",
        "all ids, in its first column, so that unmatched ones appear",
      ),
    ),
    [
      "components pairs.csv",
      "components links.csv.gz --left id_l --right id_r --score p --threshold 0.9",
      "components pairs.tsv --items records.csv --output clusters.csv",
    ],
    components,
  );

  finish(
    withInput(
      withPairs(
        program
          .command("why")
          .description("write the rows that connect two ids, with their line numbers")
          .argument("<a>", "an id; with --two-sources, a left one")
          .argument("<b>", "another; with --two-sources, a right one"),
      ),
    ),
    ["why crm-1 mail-4 pairs.csv", "why --score p --threshold 0.9 -- -id-1 -id-2 links.csv"],
    why,
  );

  finish(
    withInput(
      program
        .command("compare")
        .description("score one id,cluster file against another")
        .argument("<predicted>", "the clusters to score")
        .argument("<truth>", "the right ones")
        .addOption(
          new Option("--missing <policy>", "for an id in one file only")
            .choices(["error", "singleton", "ignore"])
            .default("error"),
        ),
    ),
    [
      "compare clusters.csv truth.csv",
      "components pairs.csv | disjoint compare - truth.csv --missing singleton --json",
    ],
    compare,
  );

  finish(
    program
      .command("partitions")
      .description("list the ways to split n items, as one label for each item")
      .argument("<n>", "the number of items", wholeNumber)
      .addOption(new Option("--count", "write only how many there are").conflicts("shard"))
      .option("--min-subsets <n>", "the fewest subsets", wholeNumber)
      .option("--max-subsets <n>", "the most subsets", wholeNumber)
      .option("--min-size <n>", "the fewest items in a subset", wholeNumber)
      .option("--max-size <n>", "the most items in a subset", wholeNumber)
      .option("--shard <index/count>", "only this one of count consecutive runs, from 0", shard),
    ["partitions 6 --min-size 2 --max-size 3", "partitions 30 --count", "partitions 14 --shard 2/8"],
    partitions,
  );
  return program;
}
