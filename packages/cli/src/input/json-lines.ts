import { InputFailure } from "../failure.js";
import type { Block } from "./lines.js";
import type { RowParser, RowVisitor } from "./rows.js";

/** Whether the text starts as JSON does. An id in braces or brackets, such as a GUID, does not. */
export function looksLikeJson(text: string): boolean {
  const first = text.slice(0, text.indexOf("\n")).trim();
  if (/^(\{\s*("|$)|\[$)/.test(first)) return true;
  try {
    return Array.isArray(JSON.parse(first));
  } catch {
    return false;
  }
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]*)/g;

/** Starts a cell that held an object or an array. That is an error only if its column is used. */
export const NESTED = "\0";

/** Rows from one JSON object or array a line. The lines may also be the entries of one array, as `--json` writes. */
export class JsonLinesParser implements RowParser {
  /** The keys of the objects in order of first appearance, which is the order of each row's cells. */
  readonly keys: string[];
  readonly #learnsKeys: boolean;
  #inArray = false;
  #lastLine = 0;

  /** With `keys`, others are ignored. Without, they are collected. */
  constructor(keys?: string[]) {
    this.keys = keys ?? [];
    this.#learnsKeys = keys === undefined;
  }

  write(block: Block, visit: RowVisitor): void {
    for (const [offset, raw] of block.text.split("\n").entries()) {
      const text = raw.trim();
      if (text === "") continue;
      this.#lastLine = block.line + offset;
      if (text === (this.#inArray ? "]" : "[")) this.#inArray = !this.#inArray;
      else visit(this.#cells(this.#inArray ? text.replace(/,$/, "") : text), this.#lastLine);
    }
  }

  end(): void {
    if (this.#inArray) throw new InputFailure("the JSON array is never closed", this.#lastLine);
  }

  #cells(text: string): string[] {
    let values = this.#values(text);
    // A double would round long numbers, and so join different ids. Read those as they are written.
    if (values.some((value) => typeof value === "number" && !Number.isSafeInteger(value))) {
      values = this.#values(text.replace(STRING_OR_NUMBER, (match, number) => (number ? `"${number}"` : match)));
    }
    return values.map((value) => (typeof value === "object" && value !== null ? NESTED : String(value ?? "")));
  }

  #values(text: string): unknown[] {
    let row: unknown;
    try {
      row = JSON.parse(text);
    } catch (error) {
      throw this.#failure(`this is not one whole JSON value, as each line must be (${(error as Error).message})`);
    }
    if (typeof row !== "object" || row === null) throw this.#failure("each line must be a JSON object or array");
    if (Array.isArray(row)) return row;
    const own = Object.keys(row);
    if (this.#learnsKeys) for (const key of own) if (!this.keys.includes(key)) this.keys.push(key);
    if (own.length > 0 && !this.keys.some((key) => Object.hasOwn(row, key))) {
      throw this.#failure(`this object has none of the keys of the first rows (${this.keys.join(", ")})`);
    }
    return this.keys.map((key) => (Object.hasOwn(row, key) ? Reflect.get(row, key) : undefined));
  }

  #failure(message: string): InputFailure {
    return new InputFailure(message, this.#lastLine);
  }
}
