import { DisjointSetForest } from "@disjoint/core";
import { PairBatch, sizesOf } from "@disjoint/internal";
import { Failure } from "../failure.js";
import { SPACES } from "../input/delimited.js";
import { Ids } from "../input/ids.js";
import { openPairs, type PairFlags, readPairs } from "../input/pairs.js";
import { openTable, type Request } from "../input/table.js";
import { formatRows } from "../output/format.js";
import { histogram } from "../output/histogram.js";
import { counted } from "../wording.js";
import type { Context } from "./context.js";

/** `disjoint components`. */
export async function components(
  { flags, write, report }: Context<PairFlags & { items?: string }>,
  file: string,
): Promise<void> {
  if (flags.items !== undefined && flags.twoSources)
    throw new Failure("--items cannot go with --two-sources: its ids would have no side");
  if (flags.items === "-" && file === "-")
    throw new Failure("standard input can hold the pairs or the items, but not both");
  const ids = new Ids();
  const pairs = await openPairs(file, flags, report);

  if (flags.items !== undefined) {
    // A list of names has spaces in it. They split its rows only if they split the pairs too.
    const allowSpaces = pairs.layout.delimiter === SPACES;
    const request: Request = { idColumns: 1, allowSpaces, choose: ({ margin }) => [{ role: "id", index: margin }] };
    await (await openTable(flags.items, flags, request, report)).read(([id]) => id && ids.number(id));
  }
  const listed = ids.texts.length;

  const batch = new PairBatch(new DisjointSetForest());
  const rowCount = await readPairs(pairs, flags, ids, report, (a, b) => batch.add(a, b, ids.texts.length));
  const forest = batch.flush(ids.texts.length);
  if (flags.items !== undefined && forest.size > listed)
    report.note(`${counted(forest.size - listed, "id")} of the pairs not in ${flags.items}`);

  const labels = forest.labels();
  function* rows(): Generator<(string | number)[]> {
    for (let id = 0; id < labels.length; id++) {
      yield flags.twoSources
        ? [ids.sideOf(id) === 0 ? "left" : "right", ids.texts[id], labels[id]]
        : [ids.texts[id], labels[id]];
    }
  }
  report.clearProgress();
  await write(formatRows(flags.twoSources ? ["source", "id", "cluster"] : ["id", "cluster"], rows(), flags, report));

  const sizes = sizesOf(labels, forest.setCount);
  const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
  const totals = `${counted(rowCount, "row")}: ${counted(forest.size, "id")} in ${counted(forest.setCount, "cluster")}`;
  report.summarise(`${totals}, the largest with ${counted(largest, "id")}`, ...histogram(sizes));
}
