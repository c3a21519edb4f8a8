import { isAscii, isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { Failure } from "../failure.js";

/** Decoded text. With a `problem`, it ends on the line where that is. */
export interface Decoded {
  text: string;
  problem?: string;
}

/** Turns chunks of bytes into text, and never lets a byte it cannot read pass as some other character. */
export interface Decoder {
  /** The encoding, as far as it is known yet. */
  readonly name: string;
  write(chunk: Buffer): Decoded;
  end(): Decoded;
}

/** Longest first, since UTF-32's mark begins with UTF-16's. */
const MARKS = [
  ["fffe0000", "UTF-32LE"],
  ["0000feff", "UTF-32BE"],
  ["efbbbf", "UTF-8"],
  ["fffe", "UTF-16LE"],
  ["feff", "UTF-16BE"],
];

const ADVICE = "name the file's encoding with --encoding";

/** The decoder for a file that starts with `head`. A byte-order mark decides, then `given`, then the bytes. */
export function decoderFor(head: Buffer, given: string | undefined): Decoder {
  if (given !== undefined && !iconv.encodingExists(given)) {
    throw new Failure(`--encoding ${given} is unknown; try utf-8, utf-16le, windows-1252, shift_jis or the like`);
  }
  const name = MARKS.find(([mark]) => head.toString("hex", 0, 4).startsWith(mark))?.[1] ?? given ?? unmarkedUtf16(head);
  return name === undefined || /^utf-?8$/i.test(name) ? new Utf8Decoder(name === undefined) : namedDecoder(name);
}

/** In UTF-16, every delimiter and line end has a zero byte, always on the same side. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const [even, odd] = [0, 1].map((side) => head.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.max(even, odd) < Math.max(2, head.length / 16, 4 * Math.min(even, odd))) return undefined;
  return odd > even ? "UTF-16LE" : "UTF-16BE";
}

function namedDecoder(name: string): Decoder {
  const decoder = iconv.getDecoder(name as iconv.Encoding);
  const unitBytes = Number(/^utf-?(16|32)/i.exec(name)?.[1] ?? 8) / 8;
  let bytes = 0;
  return {
    name,
    write(chunk) {
      bytes += chunk.length;
      // Only Unicode can spell the replacement character on purpose.
      return unitBytes > 1 ? { text: decoder.write(chunk) } : withoutReplacements(decoder.write(chunk), name);
    },
    end() {
      if (bytes % unitBytes !== 0) return { text: "", problem: `the ${name} text ends in the middle of a character` };
      return withoutReplacements(decoder.end() ?? "", name);
    },
  };
}

function withoutReplacements(text: string, name: string): Decoded {
  const at = text.indexOf("\ufffd");
  return at < 0 ? { text } : { text: text.slice(0, at), problem: `this line is not valid ${name}; ${ADVICE}` };
}

/** Whether more characters beyond ASCII are well formed than not. That is damaged UTF-8, and no other encoding. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const beyondAscii = [...bytes.toString()].filter((character) => character > "\x7f");
  return 2 * beyondAscii.filter((character) => character === "\ufffd").length < beyondAscii.length;
}

/** UTF-8, or where `mayFallBack`, Windows-1252 if the first line that is not ASCII is far from UTF-8 too. */
class Utf8Decoder implements Decoder {
  name = "UTF-8";
  #undecided: boolean;
  #held: Buffer = Buffer.alloc(0);

  constructor(mayFallBack: boolean) {
    this.#undecided = mayFallBack;
  }

  write(chunk: Buffer): Decoded {
    const bytes = Buffer.concat([this.#held, chunk]);
    // Whole lines are the best evidence. A very long one is cut before the start of its last character.
    let end = Math.max(bytes.lastIndexOf(0x0a), bytes.lastIndexOf(0x0d)) + 1;
    if (end === 0 && bytes.length > 65_536)
      end = bytes.findLastIndex((byte, i) => byte >> 6 !== 2 || i < bytes.length - 4);
    this.#held = bytes.subarray(end);
    return this.#decode(bytes.subarray(0, end));
  }

  end(): Decoded {
    return this.#decode(this.#held);
  }

  #decode(bytes: Buffer): Decoded {
    if (isAscii(bytes)) return { text: bytes.toString("latin1") };
    if (this.name === "UTF-8" && isUtf8(bytes)) {
      this.#undecided = false;
      return { text: bytes.toString() };
    }
    const latin = bytes.toString("latin1");
    for (const { 0: line, index } of latin.matchAll(/[\x80-\xff][^\r\n]*/g)) {
      const rest = bytes.subarray(index, index + line.length);
      const valid = isUtf8(rest);
      if (this.#undecided && !valid && !isMostlyUtf8(rest)) this.name = "Windows-1252, a guess, since it is not UTF-8";
      this.#undecided = false;
      if (valid === (this.name === "UTF-8")) continue;
      const problem = valid ? "this line is UTF-8, but an earlier one is not" : "this line is not valid UTF-8";
      return { text: latin.slice(0, index), problem: `${problem}; ${ADVICE}` };
    }
    return withoutReplacements(iconv.decode(bytes, "windows-1252"), "UTF-8 or Windows-1252");
  }
}
