import { DisjointSetForest } from "@disjoint/core";
import { PairBatch, sizesOf } from "@disjoint/internal";
import { IdTable } from "../ids/id-table.js";
import { noteGuarded, RowWriter } from "../output/rows.js";
import { describeClusters } from "../output/totals.js";
import { checkItemFlags, type ItemFlags, itemReader, openItems } from "../reading/items.js";
import { hasSources, openPairs, type PairFlags, readPairs } from "../reading/pairs.js";
import { counted } from "../wording.js";
import type { Context } from "./context.js";
import { type WorkflowFlags, workflowFlagsIn } from "./workflow-flags.js";

/** `disjoint components`. */
export async function components(
  context: Context<PairFlags & ItemFlags & WorkflowFlags>,
  paths: string[],
): Promise<void> {
  const { flags, write, report } = context;
  if (workflowFlagsIn(flags).length > 0) return (await import("./workflow.js")).workflow(context, paths);
  checkItemFlags(flags, paths);
  const pairs = await openPairs(paths, flags, report);
  const items = await openItems(flags, pairs);
  const ids = new IdTable();
  await items?.read((plan) => itemReader(plan, ids));
  const listed = ids.size;

  const batch = new PairBatch(new DisjointSetForest());
  await readPairs(pairs, flags, ids, ({ count, ends }) => {
    for (let i = 0, { size } = ids; i < 2 * count; i += 2) batch.add(ends[i], ends[i + 1], size);
  });
  const forest = batch.flush(ids.size);
  if (items && ids.size > listed) report.note(`${counted(ids.size - listed, "id")} of the pairs not in ${flags.items}`);

  const labels = forest.labels();
  const writer = new RowWriter([...(hasSources(flags) ? ["source"] : []), "id", "cluster"], flags);
  report.clearProgress();
  await write(
    writer.table(ids.size, (id) => {
      writer.id(ids.arena, id, "with source");
      writer.value(labels[id]);
    }),
  );
  noteGuarded(writer.guarded, report);

  report.summarise(...describeClusters(pairs.count("row"), sizesOf(labels, forest.setCount)));
}
