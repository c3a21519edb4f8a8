import { compare as compareLabels } from "@disjoint/clustering";
import { describe, NONE } from "@disjoint/internal";
import { Failure } from "../failure.js";
import { IdTable } from "../ids/id-table.js";
import { nameOf } from "../ids/keys.js";
import { formatRows } from "../output/rows.js";
import { ALONE, type Assignments, openAssignments, readAssignments } from "../reading/assignments.js";
import { agreeOnIds } from "../reading/input.js";
import type { InputFlags } from "../reading/plan.js";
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

/** The flags of `compare`. */
export interface CompareFlags extends InputFlags {
  id?: string;
  cluster?: string;
  truthId?: string;
  truthCluster?: string;
  missing: "error" | "singleton" | "ignore";
}

const has = ({ labels }: Assignments, id: number): boolean => id < labels.length && labels[id] !== NONE;

/** A label for each of `size` ids that is `kept`. One without a cluster gets a label of its own. */
function labelsOf(side: Assignments, size: number, kept: (id: number) => boolean): Int32Array {
  const labels = new Int32Array(size);
  let count = 0;
  for (let id = 0, spare = side.clusters.size; id < size; id++) {
    if (kept(id)) labels[count++] = has(side, id) && side.labels[id] !== ALONE ? side.labels[id] : spare++;
  }
  return labels.subarray(0, count);
}

/** `disjoint compare`. */
export async function compare(
  { flags, write, report }: Context<CompareFlags>,
  predictedPath: string,
  truthPath: string,
): Promise<void> {
  if (predictedPath === "-" && truthPath === "-") {
    throw new Failure("standard input can hold one of the two files, but not both");
  }
  const inputs = [
    await openAssignments(
      predictedPath,
      flags,
      [
        ["--id", flags.id],
        ["--cluster", flags.cluster],
      ],
      report,
    ),
    await openAssignments(
      truthPath,
      flags,
      [
        ["--truth-id", flags.truthId],
        ["--truth-cluster", flags.truthCluster],
      ],
      report,
    ),
  ];
  agreeOnIds(...inputs);
  const ids = new IdTable();
  const predicted = await readAssignments(inputs[0], ids, flags.raw === true);
  const truth = await readAssignments(inputs[1], ids, flags.raw === true);

  const gaps = [predicted, truth].map((side) => {
    let [count, first] = [0, NONE];
    for (let id = 0; id < ids.size; id++) if (!has(side, id) && count++ === 0) first = id;
    return { name: side.name, count, example: count > 0 ? describe(nameOf(ids.arena, first)) : "" };
  });
  if (ids.size > 0 && gaps[0].count + gaps[1].count === ids.size) {
    const examples = gaps.map(({ name }, side) => `${name} has ${gaps[1 - side].example || "none"}`).join(", and ");
    throw new Failure(`the two files have no id in common: ${examples}; check --id and --truth-id`);
  }
  for (const { name, count, example } of gaps.filter(({ count }) => count > 0)) {
    const problem = `${name} lacks ${counted(count, "id")} of the other file, such as ${example}`;
    if (flags.missing === "error")
      throw new Failure(`${problem}; to go on, use --missing singleton or --missing ignore`);
    report.note(`${problem} (--missing ${flags.missing})`);
  }

  const kept = (id: number): boolean => flags.missing !== "ignore" || (has(predicted, id) && has(truth, id));
  const comparison = compareLabels(labelsOf(predicted, ids.size, kept), labelsOf(truth, ids.size, kept));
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
  const [ours, theirs] = [predicted, truth].map(({ clusters, alone }) => clusters.size + alone);
  report.summarise(
    `${counted(ids.size, "id")}: ${counted(ours, "predicted cluster")}, ${counted(theirs, "true cluster")}`,
  );
}
