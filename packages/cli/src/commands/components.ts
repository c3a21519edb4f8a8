import { DisjointSetForest } from "@disjoint/core";
import { PairBatch, sizesOf } from "@disjoint/internal";
import { IdTable } from "../ids/id-table.js";
import { histogram } from "../output/histogram.js";
import { noteGuarded, RowWriter } from "../output/rows.js";
import { checkItemFlags, type ItemFlags, itemReader, openItems } from "../reading/items.js";
import { hasSources, openPairs, type PairFlags, readPairs } from "../reading/pairs.js";
import { counted } from "../wording.js";
import type { Context } from "./context.js";

/** `disjoint components`. */
export async function components(
  { flags, write, report }: Context<PairFlags & ItemFlags>,
  paths: string[],
): Promise<void> {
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

  const sizes = sizesOf(labels, forest.setCount);
  const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
  const totals = `${counted(pairs.count("row"), "row")}: ${counted(ids.size, "id")} in ${counted(forest.setCount, "cluster")}`;
  report.summarise(`${totals}, the largest with ${counted(largest, "id")}`, ...histogram(sizes));
}
