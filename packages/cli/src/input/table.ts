// The one reader of every subcommand: bytes, then text, then rows, then the cells that the command asked for.

import { Failure, InputFailure } from "../failure.js";
import { checkHeap } from "../heap.js";
import type { Report } from "../output/report.js";
import { counted } from "../wording.js";
import { openBytes } from "./bytes.js";
import { nameOfColumn } from "./columns.js";
import { decoderFor } from "./decoder.js";
import { NESTED } from "./json-lines.js";
import { checkWidth, detectLayout, type Layout } from "./layout.js";
import { type Block, blocksOf, MAX_ROW } from "./lines.js";
import { type Preamble, skipPreamble } from "./preamble.js";
import { isBlank, type RowVisitor } from "./rows.js";

/** The flags about reading. They apply to every file of a command. */
export interface InputFlags {
  delimiter?: string;
  header?: boolean;
  encoding?: string;
}

/** A column that a command reads. */
export interface Column {
  /** What it is for, such as "left". */
  role: string;
  index: number;
}

/** What a command wants of a file. */
export interface Request {
  /** The column names that were asked for. */
  names?: string[];
  idColumns: number;
  allowSpaces?: boolean;
  /** Picks the columns. It is not called for a file without rows. */
  choose(layout: Layout): Column[];
  /** The flags that pick other columns, if any do. */
  columnFlags?: string;
}

/** A file whose layout is decided, and whose rows are yet to be read. */
export interface Table {
  readonly name: string;
  readonly layout: Layout;
  /** Streams the chosen cells of each row, trimmed and in one reused array. Returns the number of rows. */
  read(visit: RowVisitor): Promise<number>;
}

/** Opens `file`, or standard input for `-`. Whatever is wrong with it, now or in `read`, is a `Failure` that says where. */
export function openTable(file: string, flags: InputFlags, request: Request, report: Report): Promise<Table> {
  const name = file === "-" ? "standard input" : file;
  if (file === "-" && process.stdin.isTTY) report.say("reading standard input; end it with Ctrl-D, or see --help");
  return naming(name, async () => {
    const { head, chunks, gzipped } = await openBytes(file);
    const decoder = decoderFor(head, flags.encoding);
    const blocks = blocksOf(chunks, decoder);
    const { rest: sample, comments, separator } = await readStart(blocks);
    const hints = {
      names: [],
      allowSpaces: true,
      ...request,
      header: flags.header,
      delimiter: flags.delimiter ?? separator,
    };
    const layout = detectLayout(sample, hints);
    const columns = layout.width > 0 ? request.choose(layout) : [];

    async function read(visit: RowVisitor): Promise<number> {
      const picker = new CellPicker(layout, columns, visit);
      layout.parser.write(sample, picker.pick);
      for await (const block of blocks) {
        checkHeap();
        layout.parser.write(block, picker.pick);
        report.progress(() => `${name}: ${counted(picker.rows, "row")}`);
      }
      layout.parser.end();
      const used = columns.map(({ role, index }) => `${role}: ${nameOfColumn(layout, index)}`).join(", ");
      report.noteFile(name, [
        `encoding: ${decoder.name}${gzipped ? ", gzipped" : ""} (--encoding)`,
        comments > 0 && `${counted(comments, "comment line")} skipped`,
        ...layout.decisions,
        picker.repeatedHeaders > 0 &&
          `${counted(picker.repeatedHeaders, "repeat")} of the header skipped (--no-header)`,
        used && `${used}${request.columnFlags ? ` (${request.columnFlags})` : ""}`,
      ]);
      return picker.rows;
    }
    return { name, layout, read: (visit) => naming(name, () => read(visit)) };
  });
}

async function naming<T>(name: string, body: () => Promise<T>): Promise<T> {
  try {
    return await body();
  } catch (error) {
    if (!(error instanceof InputFailure)) throw error;
    throw new Failure(`${name}${error.line === undefined ? "" : `, line ${error.line}`}: ${error.message}`);
  }
}

/** Reads past the preamble, however long, and far enough beyond it to hold at least one whole row. */
async function readStart(blocks: AsyncIterator<Block, void>): Promise<Preamble> {
  let start: Preamble = { rest: { text: "", line: 1 }, comments: 0, separator: undefined };
  for (let done = false; !done && start.rest.text.length <= MAX_ROW; ) {
    let { text } = start.rest;
    while (!done && text.length <= MAX_ROW) {
      const next = await blocks.next();
      done = next.done === true;
      text += next.value?.text ?? "";
    }
    const more = skipPreamble({ text, line: start.rest.line });
    start = { rest: more.rest, comments: start.comments + more.comments, separator: more.separator ?? start.separator };
  }
  return start;
}

/** Passes on the chosen cells of the rows that hold data. */
class CellPicker {
  rows = 0;
  repeatedHeaders = 0;
  readonly pick: RowVisitor;

  constructor(layout: Layout, columns: Column[], visit: RowVisitor) {
    const indices = columns.map(({ index }) => index);
    const needed = Math.max(...indices);
    const picked = indices.map(() => "");
    // Files that were joined end to end have a header each.
    const header = layout.skipThrough > 0 && indices.length > 1 ? indices.map((index) => layout.names?.[index]) : [];
    this.pick = (cells, line) => {
      if (line <= layout.skipThrough) return;
      for (let i = 0; i < indices.length; i++) {
        picked[i] = indices[i] < cells.length ? cells[indices[i]].trim() : "";
        if (picked[i] === NESTED)
          throw new InputFailure("an id or score is an object or array; write one flat JSON row a line", line);
      }
      if (!picked[0] && isBlank(cells)) return;
      if (cells.length !== layout.width) checkWidth(layout, cells, needed, line);
      if (picked[0] === header[0] && picked.every((cell, i) => cell === header[i])) this.repeatedHeaders++;
      else {
        this.rows++;
        visit(picked, line);
      }
    };
  }
}
