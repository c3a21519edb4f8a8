import { Readable } from "node:stream";
import { finished } from "node:stream/promises";
import { parse } from "csv-parse/sync";
import csvParser from "csv-parser";
import Papa from "papaparse";
import { inferSchema, initParser } from "udsv";
import type { Contestant, Suite } from "../harness/suite.js";
import { randomInts } from "../inputs.js";

const BLOCKS = 100;

/** Each counts the rows in `BLOCKS` copies of a block of text. */
const parsers: Record<string, (block: string) => number | Promise<number>> = {
  "csv-parse": (block) => repeat(() => parse(block).length),
  async "csv-parser"(block) {
    let rows = 0;
    await finished(
      Readable.from(Array(BLOCKS).fill(Buffer.from(block)))
        .pipe(csvParser({ headers: false }))
        .on("data", () => rows++),
    );
    return rows;
  },
  papaparse: (block) =>
    repeat(() => Papa.parse(block, { delimiter: ",", newline: "\n", fastMode: false }).data.length - 1),
  udsv(block) {
    const parser = initParser(inferSchema(block, { header: () => [] }));
    return repeat(() => parser.stringArrs(block).length);
  },
};

function repeat(countRows: () => number): number {
  return Array.from({ length: BLOCKS }, countRows).reduce((a, b) => a + b);
}

export const csv: Suite = {
  name: "csv",
  method:
    "The candidates for the rows that the command's own scanner declines. It uses papaparse: udsv is faster, " +
    "but loses a cell to an unclosed quote without a word.",
  rounds: 1,
  workloads: ["", '"'].map((quote) => ({
    name: `300,000 rows of two ${quote ? "quoted" : "plain"} ids`,
    contestants: Object.entries(parsers).map(
      ([name, countRows]): Contestant => ({
        name,
        origin: "npm",
        prepare() {
          const block = Array.from(
            randomInts(6000, 1e6),
            (id, i) => `${quote}rec-${id}${quote}${i % 2 ? "\n" : ","}`,
          ).join("");
          return async () => {
            const rows = await countRows(block);
            return { answer: () => `${rows} rows` };
          };
        },
      }),
    ),
  })),
};
