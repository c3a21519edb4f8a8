import { type CompareOptions, compare as compareLabels } from "@disjoint/clustering";
import { describe } from "@disjoint/internal";
import { Failure } from "../failure.js";
import { readAssignments } from "../input/assignments.js";
import { Ids } from "../input/ids.js";
import type { InputFlags } from "../input/table.js";
import { formatRows } from "../output/format.js";
import { counted } from "../wording.js";
import type { Context } from "./context.js";

const SCORES = [
  "bCubed",
  "pairwise",
  "rand",
  "adjustedRand",
  "fowlkesMallows",
  "mutualInformation",
  "normalizedMutualInformation",
  "adjustedMutualInformation",
  "variationOfInformation",
  "homogeneity",
  "completeness",
  "vMeasure",
] as const;

/** `disjoint compare`. */
export async function compare(
  { flags, write, report }: Context<InputFlags & CompareOptions>,
  predictedFile: string,
  truthFile: string,
): Promise<void> {
  if (predictedFile === "-" && truthFile === "-")
    throw new Failure("standard input can hold one of the two files, but not both");
  const ids = new Ids();
  const predicted = await readAssignments(predictedFile, flags, ids, report);
  const truth = await readAssignments(truthFile, flags, ids, report);

  for (const { name, labels } of [predicted, truth]) {
    const absent = ids.texts.filter((_, id) => labels[id] === undefined);
    if (absent.length === 0) continue;
    const problem = `${name} lacks ${counted(absent.length, "id")} of the other file, such as ${describe(absent[0])}`;
    if (flags.missing === "error")
      throw new Failure(`${problem}; to go on, use --missing singleton or --missing ignore`);
    report.note(`${problem} (--missing ${flags.missing})`);
  }

  const comparison = compareLabels(predicted.labels, truth.labels, { missing: flags.missing });
  const scores = SCORES.map((name) => [name, comparison[name]()] as const);
  const rows = scores.flatMap(([name, score]) =>
    typeof score === "number"
      ? [[name, score]]
      : Object.entries(score).map(([part, value]) => [`${name}.${part}`, value]),
  );
  report.clearProgress();
  await write(
    flags.json
      ? [`${JSON.stringify(Object.fromEntries(scores), null, 2)}\n`]
      : formatRows(["score", "value"], rows, flags, report),
  );
  report.summarise(
    `${counted(ids.texts.length, "id")}: ${counted(predicted.clusterCount, "predicted cluster")}, ${counted(truth.clusterCount, "true cluster")}`,
  );
}
