import { ExplainingUnionFind } from "@disjoint/core";
import { describe } from "@disjoint/internal";
import { Failure } from "../failure.js";
import { Ids } from "../input/ids.js";
import { openPairs, type PairFlags, readPairs } from "../input/pairs.js";
import { formatRows } from "../output/format.js";
import { counted } from "../wording.js";
import type { Context } from "./context.js";

interface Row {
  line: number;
  left: number;
  right: number;
  score: number;
}

/** `disjoint why`. Sets the exit code to 1 if the ids are apart. */
export async function why(
  { flags, write, report }: Context<PairFlags>,
  a: string,
  b: string,
  file: string,
): Promise<void> {
  const ids = new Ids();
  const sets = new ExplainingUnionFind<number, Row>();
  const table = await openPairs(file, flags, report);
  const rowCount = await readPairs(table, flags, ids, report, (left, right, line, score) => {
    sets.connect(left, right, { line, left, right, score });
  });

  const [from, to] = [a, b].map((text, position) => {
    const id = ids.find(text.trim(), flags.twoSources ? position : 0);
    const where = flags.twoSources ? `the ${["left", "right"][position]} column of ${table.name}` : table.name;
    if (id === undefined) throw new Failure(`the id ${describe(text)} is not in ${where}`);
    sets.insert(id);
    return id;
  });
  const chain = sets.explain(from, to);
  const totals = `${counted(rowCount, "row")}, ${counted(ids.texts.length, "id")}`;
  if (!chain) {
    process.exitCode = 1;
    const sizes = [from, to].map((id) => sets.sizeOf(id)).join(" and ");
    report.summarise(
      `${describe(a)} and ${describe(b)} are not connected: they are in separate clusters, of ${sizes} ids`,
      totals,
    );
    return;
  }

  const columns = ["line", "left", "right", "score"].slice(0, flags.score === undefined ? 3 : 4);
  const rows = chain.map(({ reason }) =>
    [reason.line, ids.texts[reason.left], ids.texts[reason.right], reason.score].slice(0, columns.length),
  );
  report.clearProgress();
  await write(formatRows(columns, rows, flags, report));
  report.summarise(`${describe(a)} and ${describe(b)} are connected by ${counted(chain.length, "row")}`, totals);
}
