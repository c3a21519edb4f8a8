import { InputFailure } from "../failure.js";
import type { Decoded, Decoder } from "./decoder.js";

/** The most characters in a row. It bounds the memory that a missing line end or closing quote can take. */
export const MAX_ROW = 1_000_000;

/** Whole lines, each ending in `\n`, and the number of the first. */
export interface Block {
  text: string;
  line: number;
}

/** How many `\n` there are in `text`. */
export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** `block` without its first `count` lines. */
export function dropLines({ text, line }: Block, count: number): Block {
  let start = 0;
  for (let i = 0; i < count; i++) start = text.indexOf("\n", start) + 1;
  return { text: text.slice(start), line: line + count };
}

/** Decodes `chunks` and regroups them into blocks, with every kind of line end made `\n`. */
export async function* blocksOf(chunks: AsyncIterable<Buffer>, decoder: Decoder): AsyncGenerator<Block, void> {
  let line = 1;
  let partial = "";
  let afterReturn = false;

  function take({ text: raw, problem }: Decoded): Block {
    const fresh = afterReturn && raw.startsWith("\n") ? raw.slice(1) : raw;
    if (raw) afterReturn = raw.endsWith("\r");
    const text = partial + (fresh.includes("\r") ? fresh.replace(/\r\n?/g, "\n") : fresh);
    const zero = text.indexOf("\0");
    if (zero >= 0) {
      const message = "there is a zero byte, so this is no text table, or it needs --encoding";
      throw new InputFailure(message, line + countLines(text.slice(0, zero)));
    }
    if (problem) throw new InputFailure(problem, line + countLines(text));
    // A chunk is far shorter than the limit, so only the first line can be too long.
    if (text.length > MAX_ROW && text.lastIndexOf("\n", MAX_ROW) < 0) {
      throw new InputFailure(`this row is longer than the limit of ${MAX_ROW} characters`, line);
    }
    const end = text.lastIndexOf("\n") + 1;
    const block = { text: text.slice(0, end), line };
    partial = text.slice(end);
    line += countLines(block.text);
    return block;
  }

  for await (const chunk of chunks) yield take(decoder.write(chunk));
  yield take(decoder.end());
  // DOS tools end a file with Ctrl-Z.
  const last = partial.endsWith("\x1a") ? partial.slice(0, -1) : partial;
  if (last) yield { text: `${last}\n`, line };
}
