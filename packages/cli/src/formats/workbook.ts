import { describe } from "@disjoint/internal";
import readWorkbook from "read-excel-file/node";
import { blamed, InputFailure } from "../failure.js";
import type { Reader, RowVisitor } from "./format.js";
import { picker } from "./picker.js";
import { sampleRows } from "./sample.js";

function cellOf(value: unknown): string {
  return value instanceof Date ? value.toISOString().replace("T00:00:00.000Z", "") : String(value ?? "");
}

/** Reads the sheet with this name, or else the first that holds anything. Its lines are the sheet's row numbers. */
export async function workbookReader(from: string | Buffer, wanted: string | undefined): Promise<Reader> {
  // Numbers stay as they are stored, since a double would round long ones.
  const sheets = await readWorkbook(from, { parseNumber: (text) => text }).catch((error) =>
    Promise.reject(blamed("this workbook is damaged", error)),
  );
  // A sheet that is a chart has no data.
  const all = sheets.filter(({ data }) => data !== undefined);
  const filled = all.filter(({ data }) => data.length > 0);
  const chosen = wanted === undefined ? (filled[0] ?? all[0]) : all.find(({ sheet }) => sheet === wanted);
  if (!chosen) {
    const names = all.map(({ sheet }) => describe(sheet)).join(", ");
    throw new InputFailure(`--sheet ${describe(wanted)} is no sheet; the sheets are ${names}`);
  }
  const visitRows = (visit: RowVisitor): void => {
    for (const [index, row] of chosen.data.entries()) visit(row.map(cellOf), index + 1);
  };
  return {
    async sample() {
      const sheets = [chosen, ...filled.filter((other) => other !== chosen)].map(({ sheet }) => sheet);
      return { rows: sampleRows(visitRows).rows, sheets };
    },
    async read(selection, cells) {
      visitRows(picker(selection, cells, true));
      return { nextLine: chosen.data.length + 1 };
    },
  };
}
