import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { causeOf, InputFailure } from "../failure.js";

/** Formats that people hand over by mistake, by their first bytes. */
const FOREIGN: [start: RegExp, what: string][] = [
  [/^504b0304/, "a workbook (.xlsx, .ods) or a zip archive"],
  [/^d0cf11e0/, "an Excel workbook (.xls)"],
  [/^5041523115/, "a Parquet file"],
  [/^(efbbbf)?3c3f786d6c/, "XML"],
];

/** The first bytes of a stream, and the whole stream again. */
export interface Peeked {
  head: Buffer;
  chunks: AsyncIterable<Buffer>;
}

/** The content of a file, or of standard input for `-`, unpacked if it is gzip. */
export async function openBytes(file: string): Promise<Peeked & { gzipped: boolean }> {
  let peeked = await peek(file === "-" ? process.stdin : createReadStream(file), "it cannot be read");
  const gzipped = peeked.head[0] === 0x1f && peeked.head[1] === 0x8b;
  // An error reaches the reader through the last stream, so the callback has nothing to do.
  if (gzipped)
    peeked = await peek(
      pipeline(peeked.chunks, createGunzip({ chunkSize: 65_536 }), () => {}),
      "its gzip data is damaged",
    );
  const foreign = FOREIGN.find(([start]) => start.test(peeked.head.toString("hex", 0, 8)));
  if (foreign) throw new InputFailure(`this is ${foreign[1]}, not a text table; save or export it as CSV`);
  return { ...peeked, gzipped };
}

async function peek(stream: AsyncIterable<Buffer>, onError: string): Promise<Peeked> {
  async function* read(): AsyncGenerator<Buffer> {
    try {
      yield* stream;
    } catch (error) {
      throw error instanceof InputFailure ? error : new InputFailure(`${onError}: ${causeOf(error)}`);
    }
  }
  const rest = read();
  let head = Buffer.alloc(0);
  while (head.length < 256) {
    const next = await rest.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* whole(): AsyncGenerator<Buffer> {
    yield head;
    yield* rest;
  }
  return { head, chunks: whole() };
}
