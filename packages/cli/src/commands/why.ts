import { describe, NONE } from "@disjoint/internal";
import { Failure } from "../failure.js";
import { IdTable } from "../ids/id-table.js";
import { keyOf, nameOf, SIDES } from "../ids/keys.js";
import { noteGuarded, RowWriter } from "../output/rows.js";
import { openPairs, type PairFlags, readPairs } from "../reading/pairs.js";
import { counted } from "../wording.js";
import type { Context } from "./context.js";
import { MergingRows } from "./merging-rows.js";

/** The number of the id that an argument names, or `NONE`. With sources in columns it is `source:id`. */
function find(ids: IdTable, text: string, side: number, flags: PairFlags): number {
  if (flags.leftSource === undefined) return ids.find(keyOf(text, flags.twoSources ? SIDES[side] : undefined));
  const found = Array.from(text.matchAll(/:/g), ({ index }) =>
    ids.find(keyOf(text.slice(index + 1), text.slice(0, index))),
  );
  return found.find((id) => id !== NONE) ?? NONE;
}

/** `disjoint why`. Sets the exit code to 1 if the ids are apart. */
export async function why(
  { flags, write, report }: Context<PairFlags>,
  a: string,
  b: string,
  paths: string[],
): Promise<void> {
  const pairs = await openPairs(paths, flags, report);
  const ids = new IdTable();
  const rows = new MergingRows();
  /** Each file, with how many rows had been kept at its end. */
  const files = new Map<string, number>();
  await readPairs(pairs, flags, ids, ({ count, ends, lines, scores }, { name }) => {
    rows.growTo(ids.size);
    for (let i = 0; i < count; i++) rows.add(ends[2 * i], ends[2 * i + 1], lines[i], scores[i]);
    files.set(name, rows.count);
  });
  rows.growTo(ids.size);

  const [from, to] = [a, b].map((text, side) => {
    const id = find(ids, text.trim(), side, flags);
    if (id !== NONE) return id;
    const where = flags.twoSources ? `the ${SIDES[side]} column of ${pairs.name}` : pairs.name;
    throw new Failure(
      `the id ${describe(text)} is not in ${where}${flags.leftSource ? "; write it as source:id" : ""}`,
    );
  });
  const both = `${describe(a)} and ${describe(b)}`;
  const totals = `${counted(pairs.count("row"), "row")}, ${counted(ids.size, "id")}`;
  if (!rows.forest.sameSet(from, to)) {
    process.exitCode = 1;
    const sizes = [from, to].map((id) => rows.forest.sizeOf(id)).join(" and ");
    report.summarise(`${both} are not connected: they are in separate clusters, of ${sizes} ids`, totals);
    return;
  }

  const chain = rows.path(from, to);
  const [hasFiles, hasScores] = [pairs.tables.length > 1, flags.score !== undefined];
  const writer = new RowWriter(
    [...(hasFiles ? ["file"] : []), "line", "left", "right", ...(hasScores ? ["score"] : [])],
    flags,
  );
  const fileEnds = [...files];
  report.clearProgress();
  await write(
    writer.table(chain.length, (step) => {
      const { line, left, right, score } = rows.at(chain[step]);
      if (hasFiles) writer.value(fileEnds.find(([, end]) => chain[step] < end)?.[0] as string);
      writer.value(line);
      for (const id of [left, right]) {
        if (flags.leftSource === undefined) writer.id(ids.arena, id, "text only");
        else writer.value(nameOf(ids.arena, id));
      }
      if (hasScores) writer.value(score);
    }),
  );
  noteGuarded(writer.guarded, report);
  report.summarise(`${both} are connected by ${counted(chain.length, "row")}`, totals);
}
