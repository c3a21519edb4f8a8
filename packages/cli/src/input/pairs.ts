import { Failure, InputFailure } from "../failure.js";
import type { Report } from "../output/report.js";
import { counted } from "../wording.js";
import { checkTwoColumns, columnNamed, isName, resolveColumn } from "./columns.js";
import type { Ids } from "./ids.js";
import type { Layout } from "./layout.js";
import { ScoreReader } from "./numbers.js";
import { type Column, type InputFlags, openTable, type Table } from "./table.js";

/** The flags about a file of pairs. */
export interface PairFlags extends InputFlags {
  left?: string;
  right?: string;
  score?: string;
  threshold?: number;
  twoSources?: boolean;
}

/** Opens a file of pairs. */
export function openPairs(file: string, flags: PairFlags, report: Report): Promise<Table> {
  if ((flags.score === undefined) !== (flags.threshold === undefined)) {
    throw new Failure("--score and --threshold go together, as in --score similarity --threshold 0.8");
  }
  const names = [flags.left, flags.right, flags.score].filter(isName);
  const choose = (layout: Layout): Column[] => choosePairColumns(layout, flags);
  return openTable(file, flags, { names, idColumns: 2, choose, columnFlags: "--left, --right" }, report);
}

/** The keys of a JSON object are in no reliable order, so there these names count for more than position. */
const PAIR_KEYS = [
  ["source", "target"],
  ["left", "right"],
  ["from", "to"],
  ["id1", "id2"],
];

/** Columns that are passed over unless asked for. */
const NEVER_IDS = /^(score|similarity|weight|probability)$/i;

function choosePairColumns(layout: Layout, flags: PairFlags): Column[] {
  checkTwoColumns(layout);
  const roles = (["left", "right", "score"] as const).slice(0, flags.score === undefined ? 2 : 3);
  const given = roles.map((role) =>
    flags[role] === undefined ? undefined : resolveColumn(layout, `--${role}`, flags[role]),
  );
  const named = PAIR_KEYS.map((keys) => keys.map((key) => columnNamed(layout, key))).find((pair) => !pair.includes(-1));
  const inOrder = Array.from({ length: layout.width - layout.margin }, (_, i) => layout.margin + i).filter(
    (index) => !NEVER_IDS.test(layout.names?.[index] ?? ""),
  );
  const free = [...new Set([...((layout.delimiter === undefined && named) || []), ...inOrder])].filter(
    (index) => !given.includes(index),
  );
  const indices = given.map((index) => index ?? free.shift());
  if (indices.includes(undefined) || new Set(indices).size < roles.length) {
    throw new InputFailure(
      `${roles.map((role) => `--${role}`).join(", ")} must be different columns; give each by name or number`,
      layout.line,
    );
  }
  return roles.map((role, i) => ({ role, index: indices[i] as number }));
}

/** Numbers the ids of every row, and calls `link` for those rows that have two and reach the threshold. Returns the rows. */
export async function readPairs(
  table: Table,
  flags: PairFlags,
  ids: Ids,
  report: Report,
  link: (left: number, right: number, line: number, score: number) => void,
): Promise<number> {
  const { threshold } = flags;
  const rightSide = flags.twoSources ? 1 : 0;
  const scores = new ScoreReader();
  let incomplete = 0;
  let below = 0;
  const rows = await table.read((cells, line) => {
    const left = cells[0] === "" ? -1 : ids.number(cells[0]);
    const right = cells[1] === "" ? -1 : ids.number(cells[1], rightSide);
    if (left < 0 || right < 0) incomplete++;
    else if (threshold === undefined) link(left, right, line, 0);
    else {
      const score = scores.read(cells[2], line);
      if (score >= threshold) link(left, right, line, score);
      else below++;
    }
  });
  if (scores.usedDecimalComma) report.note("commas in scores were read as decimal commas");
  if (threshold !== undefined)
    report.note(`${counted(below, "row")} below the threshold of ${threshold} linked nothing`);
  if (incomplete > 0) report.note(`${counted(incomplete, "row")} with an empty id linked nothing`);
  return rows;
}
