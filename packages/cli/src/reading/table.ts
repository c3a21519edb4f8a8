// From a path to a plan: a source is opened, sampled in its format, and decided on.
import { describe } from "@disjoint/internal";
import { type Column, isName, nameOfColumn } from "../detection/columns.js";
import { valuesOf } from "../detection/evidence.js";
import { detectLayout, type Layout } from "../detection/layout.js";
import {
  areOfTwoTables,
  isClusterName,
  isIdName,
  isLabelName,
  isSourceName,
  namedPairs,
  sameName,
} from "../detection/names.js";
import { detectValues } from "../detection/values.js";
import type { Verdicts } from "../detection/verdicts.js";
import { InputFailure } from "../failure.js";
import type { Format, Reader } from "../formats/format.js";
import { mayBeMissing } from "../formats/numbers.js";
import { readerOf } from "../formats/readers.js";
import { SAMPLE_BYTES } from "../formats/sample.js";
import { nameOfFile } from "../sources/files.js";
import { openSource, type Source } from "../sources/source.js";
import { counted } from "../wording.js";
import { type InputFlags, idColumnsOf, type Plan } from "./plan.js";
import { readStart, type Start } from "./start.js";

/** What a command wants of a file. */
export interface Request {
  /** The columns that flags give, by name or by number. */
  asked: (string | undefined)[];
  /** How many columns it needs at the least. */
  idColumns: number;
  allowSpaces?: boolean;
  /** Picks the columns. It is not called for a file without rows. */
  choose(layout: Layout, verdicts: Verdicts): Column[];
  /** The flags that pick other columns. */
  columnFlags: string;
}

/** A file that is decided on, and whose rows are yet to be read. */
export interface Table {
  name: string;
  plan: Plan;
  layout: Layout;
  verdicts: Verdicts;
  /** The chosen columns in words, and how many comments stood above the rows. */
  chosen: string;
  comments: number;
  /** The file as it was opened, unless it has been closed. */
  opened?: Opened | undefined;
}

/** A source at the start of its rows. */
export interface Opened {
  source: Source;
  reader: Reader;
}

/** Roles that the summary does not list. */
const WATCHED = /label|data set|margin/;

/** Opens `path`, which may be one more part after `earlier`. Throws an `InputFailure` for what cannot be read. */
export async function openTable(path: string, flags: InputFlags, request: Request, earlier?: Table): Promise<Table> {
  const verdicts: Verdicts = { decisions: [], doubts: [] };
  const source = await openSource(path, flags.encoding);
  const start = source.kind === "text" ? await startOf(source, flags, request, earlier) : undefined;
  const firstLine = start?.line ?? 1;
  let format: Format =
    start?.format ?? (source.kind === "parquet" ? { kind: "parquet" } : { kind: "workbook", sheet: flags.sheet });
  let reader = await readerOf(source, format, firstLine);
  const names = request.asked.filter(isName);
  const sample = await reader.sample((all) => columnsThatMatter(all, request));
  verdicts.decisions.push(start?.decision ?? decisionOn(sample.sheets, flags, verdicts));
  if (source.kind === "text" && sample.rows.length === 0 && !(await source.chunks.peek(SAMPLE_BYTES)).whole) {
    throw new InputFailure(`its first ${SAMPLE_BYTES} bytes hold only blank rows; take those out`, firstLine);
  }

  const comments = start?.preamble.kept ?? [];
  const { idColumns } = request;
  const hints = { format, edgeList: start?.edgeList, header: flags.header, names, idColumns, comments, firstLine };
  const found = detectLayout(sample, { ...hints, earlierNames: earlier?.layout.names }, verdicts);
  const { layout, columns } = chooseColumns(found, request, verdicts, earlier);
  if (format.kind.startsWith("json")) format = { ...format, keys: sample.names ?? [] } as Format;
  else if (format.kind === "delimited") format = { ...format, spacesForTabs: lacksSpaces(layout, columns) };
  if (source.kind === "text") reader = await readerOf(source, format, firstLine);

  const shown = columns.filter(({ role }) => !WATCHED.test(role));
  const chosen = shown.map(({ role, index }) => `${role}: ${nameOfColumn(layout, index)}`).join(", ");
  const plan = {
    path,
    flags: readingFlags(flags),
    format,
    start: start?.bytes ?? 0,
    firstLine,
    ...planOf(layout, columns),
  };
  return {
    name: nameOfFile(path),
    plan,
    layout,
    verdicts,
    chosen: chosen && `${chosen} (${request.columnFlags})`,
    comments: start?.preamble.comments ?? 0,
    opened: { source, reader },
  };
}

function readingFlags({ encoding, header, null: nulls = [], literal = false }: InputFlags): Plan["flags"] {
  return { ...(encoding !== undefined && { encoding }), ...(header !== undefined && { header }), null: nulls, literal };
}

function startOf(
  source: Source & { kind: "text" },
  flags: InputFlags,
  request: Request,
  earlier: Table | undefined,
): Promise<Start> {
  const before = earlier?.plan.format;
  return readStart(source.chunks, {
    delimiter: flags.delimiter,
    earlierDelimiter: before?.kind === "delimited" ? before.delimiter : undefined,
    quotes: flags.quotes ?? true,
    allowSpaces: request.allowSpaces ?? true,
  });
}

function decisionOn(sheets: string[] | undefined, { sheet }: InputFlags, { doubts }: Verdicts): string {
  if (!sheets) return "format: Parquet, whose lines are its rows";
  const [read, ...others] = sheets.map(describe);
  if (sheet === undefined && others.length > 0) {
    doubts.push(
      `the sheet ${read} is read, and ${counted(others.length, "other")} not (${others.join(", ")}); give --sheet`,
    );
  }
  return `format: a workbook, sheet ${read} (--sheet)`;
}

/** The columns that are asked for or that detection could choose. */
function columnsThatMatter(names: string[], { asked }: Request): number[] {
  const paired = namedPairs(names)
    .filter(({ stem }, place) => place < 3 || isSourceName(stem))
    .flatMap(({ columns }) => columns);
  const isAsked = (column: number): boolean =>
    asked.some((given) => given !== undefined && (Number(given) === column + 1 || sameName(given, names[column])));
  const isTelling = (column: number): boolean =>
    [isIdName, isClusterName, isLabelName].some((test) => test(names[column]));
  return [...names.keys()].filter(
    (column) => column < 4 || isAsked(column) || isTelling(column) || paired.includes(column),
  );
}

/** A further part of one table is read as the one before was, even if it lacks the header or has few rows to judge by. */
function chooseColumns(
  layout: Layout,
  request: Request,
  verdicts: Verdicts,
  earlier: Table | undefined,
): { layout: Layout; columns: Column[] } {
  if (layout.width === 0) return { layout, columns: [] };
  const hasOtherNames = layout.names && layout.names.join("\0") !== earlier?.layout.names?.join("\0");
  if (earlier && !hasOtherNames && layout.width === earlier.layout.width) {
    const { roles, selection } = earlier.plan;
    return {
      layout: { ...layout, names: earlier.layout.names },
      columns: roles.map((role, i) => ({ role, index: selection.columns[i] })),
    };
  }
  const columns = request.choose(layout, verdicts);
  // A row of totals has its name in the first column.
  const hasFirst = columns.some(({ index }) => index === 0);
  const isKeyed = layout.format.kind !== "delimited" && layout.format.kind !== "workbook";
  return {
    layout,
    columns: hasFirst || isKeyed || layout.edgeList ? columns : [...columns, { role: "margin", index: 0 }],
  };
}

function lacksSpaces({ rows, width }: Layout, columns: Column[]): boolean {
  const full = rows.filter(({ cells }) => cells.length >= width);
  return (
    full.length > 0 && !full.some(({ cells }) => columns.slice(0, 2).some(({ index }) => cells[index].includes(" ")))
  );
}

function planOf(layout: Layout, columns: Column[]): Omit<Plan, "path" | "flags" | "format" | "start" | "firstLine"> {
  const { rows, names, width, skipThrough, edgeList } = layout;
  const roles = columns.map(({ role }) => role);
  const indices = columns.map(({ index }) => index);
  const idColumns = indices.slice(0, idColumnsOf({ roles }));
  const [left = "", right = ""] = idColumns.map((column) => names?.[column]);
  const hasHeaderRow = names && (layout.format.kind === "delimited" || skipThrough > 0) && !edgeList;
  return {
    selection: { columns: indices, width, skipThrough },
    roles,
    // In a list of one column, a name further down is just one more entry.
    header: hasHeaderRow && indices.length > 1 ? indices.map((index) => names[index]) : undefined,
    ids: detectValues(rows, idColumns),
    ...(roles[1] === "cluster" && { clusters: detectValues(rows, [indices[1]]) }),
    hasLoners:
      idColumns.length < 2 ||
      rows.slice(0, -1).some(({ cells }) => idColumns.some((column) => mayBeMissing(cells[column] ?? ""))),
    vertices: edgeList?.vertices,
    twoTables: edgeList?.isBipartite ?? areOfTwoTables(left, right),
    usualSource: valuesOf(rows, indices[roles.indexOf("left data set")])[0],
  };
}
