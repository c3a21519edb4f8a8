import { describe } from "@disjoint/internal";
import { InputFailure } from "../failure.js";
import { unguard } from "../output/formulas.js";
import type { Report } from "../output/report.js";
import { counted } from "../wording.js";
import { checkTwoColumns, columnNamed } from "./columns.js";
import { Ids } from "./ids.js";
import type { Layout } from "./layout.js";
import { type Column, type InputFlags, openTable } from "./table.js";

/** One `id,cluster` file. */
export interface Assignments {
  name: string;
  /** By id number: a number for its cluster, or `undefined` if this file lacks the id. */
  labels: (number | undefined)[];
  clusterCount: number;
}

/** The columns called id and cluster where there are such, and otherwise the first two. */
function choose(layout: Layout): Column[] {
  checkTwoColumns(layout);
  const first = (...indices: number[]): number => indices.find((index) => index >= 0) as number;
  const other = (taken: number): number => (taken === layout.margin ? taken + 1 : layout.margin);
  const named = first(columnNamed(layout, "cluster"), columnNamed(layout, "cluster_id"));
  const id = first(columnNamed(layout, "id"), other(named));
  const columns = [
    { role: "id", index: id },
    { role: "cluster", index: named ?? other(id) },
  ];
  // What `components --two-sources` writes.
  const isSided = layout.names?.join().toLowerCase() === "source,id,cluster";
  return isSided ? [...columns, { role: "source", index: 0 }] : columns;
}

/** Reads each id's cluster, numbering the ids in `ids`. An id with an empty cluster stands alone. */
export async function readAssignments(
  file: string,
  flags: InputFlags & { raw?: boolean },
  ids: Ids,
  report: Report,
): Promise<Assignments> {
  const table = await openTable(file, flags, { idColumns: 2, choose }, report);
  const clusters = new Ids();
  const labels: (number | undefined)[] = [];
  let alone = 0;
  let withoutId = 0;
  await table.read(([cell, cluster, source], line) => {
    if (cell === "") {
      withoutId++;
      return;
    }
    const text = flags.raw || table.layout.delimiter === undefined ? cell : unguard(cell);
    const id = ids.number(source === undefined ? text : `${source}: ${text}`);
    while (labels.length <= id) labels.push(undefined);
    const earlier = labels[id];
    if (cluster === "") {
      if (earlier === undefined) alone++;
      labels[id] ??= -1 - id;
      return;
    }
    labels[id] = clusters.number(cluster);
    if (earlier !== undefined && earlier < 0) alone--;
    else if (earlier !== undefined && earlier !== labels[id]) {
      throw new InputFailure(
        `the id ${describe(text)} is in two clusters, ${describe(clusters.texts[earlier])} and ${describe(cluster)}`,
        line,
      );
    }
  });
  if (withoutId > 0) report.note(`${counted(withoutId, "row")} with an empty id left out`);
  if (alone > 0) report.note(`${counted(alone, "id")} with an empty cluster counted as alone`);
  return { name: table.name, labels, clusterCount: clusters.texts.length + alone };
}
