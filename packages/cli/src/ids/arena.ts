import { endianness } from "node:os";
import { finishHash, IntList, mixWord } from "@disjoint/internal";
import { checkMemory, outOfMemory, release } from "../memory.js";

/** A reference to an entry is its page, and in these low bits its first word. A page has room for the longest id. */
export const PAGE_BITS = 21;
const PAGE_WORDS = 1 << PAGE_BITS;
export const WORD_MASK = PAGE_WORDS - 1;
const MAX_PAGES = 1 << (32 - PAGE_BITS);

/** An entry is its number, its length, and its bytes padded with zeros to whole words. These are their words. */
export const LENGTH = 1;
export const TEXT = 2;

/** What the commands keep for each id, beside its text and its slot. */
const BYTES_PER_ID = 32;

const IS_BIG_ENDIAN = endianness() === "BE";

/** The bytes of ids, numbered in the order of adding. Pages never move, so growing copies nothing. Up to 16 GB. */
export class Arena {
  /** The pages. */
  readonly words: Int32Array[] = [];
  readonly #bytes: Buffer[] = [];
  /** By number, the reference to its entry. None is 0. */
  readonly #references = new IntList();
  /** By page that is full, where its entries end. */
  readonly #ends: number[] = [];
  #page = -1;
  #used = PAGE_WORDS;

  /** The number of ids. */
  get size(): number {
    return this.#references.length;
  }

  /** How many bytes the entries take. */
  get bytes(): number {
    return 4 * (this.#page * PAGE_WORDS + this.#used);
  }

  /** Adds the `length` bytes at `start` of `from`, and returns the reference to their entry. Throws where memory ends. */
  add(from: DataView, start: number, length: number): number {
    if (this.#used + TEXT + wordsFor(length) > PAGE_WORDS) this.#turnPage();
    const page = this.words[this.#page];
    const reference = (this.#page << PAGE_BITS) | this.#used;
    let to = this.#used;
    page[to++] = this.#references.push(reference);
    page[to++] = length;
    let at = start;
    for (const last = start + length - 4; at < last; at += 4) page[to++] = wordAt(from, at);
    page[to++] = wordAt(from, at) & lastWordMask(length);
    this.#used = to;
    return reference;
  }

  /** The page that holds an id, from {@link Arena.startOf} for {@link Arena.lengthOf} bytes. */
  pageOf(id: number): Buffer {
    return this.#bytes[this.#references.cells[id] >>> PAGE_BITS];
  }

  /** Where in its page an id's bytes start. */
  startOf(id: number): number {
    return 4 * ((this.#references.cells[id] & WORD_MASK) + TEXT);
  }

  /** How many bytes an id has. */
  lengthOf(id: number): number {
    const reference = this.#references.cells[id];
    return this.words[reference >>> PAGE_BITS][(reference & WORD_MASK) + LENGTH];
  }

  /** An id's bytes, not copied. */
  bytesOf(id: number): Buffer {
    return this.pageOf(id).subarray(this.startOf(id), this.startOf(id) + this.lengthOf(id));
  }

  /** The hash of an id under any seed. */
  hashOf(id: number, seed: number): number {
    const reference = this.#references.cells[id];
    const page = this.words[reference >>> PAGE_BITS];
    const length = page[(reference & WORD_MASK) + LENGTH];
    let hash = seed;
    for (let word = (reference & WORD_MASK) + TEXT, end = word + wordsFor(length); word < end; word++)
      hash = mixWord(hash, page[word], seed);
    return finishHash(hash, length);
  }

  /** Copies the length and words of as many of `ids` as fit `into`. Returns how many that was, and their words. */
  copyEntries(ids: Int32Array, into: Int32Array): { count: number; words: number } {
    const references = this.#references.cells;
    let [count, words] = [0, 0];
    for (; count < ids.length; count++) {
      const reference = references[ids[count]];
      const page = this.words[reference >>> PAGE_BITS];
      const start = (reference & WORD_MASK) + LENGTH;
      const end = start + 1 + wordsFor(page[start]);
      if (words + end - start > into.length) break;
      for (let word = start; word < end; word++) into[words++] = page[word];
    }
    return { count, words };
  }

  /** The entries of each page, by number and not copied. */
  entries(): Int32Array[] {
    return [...this.#ends, this.#used].slice(0, this.#page + 1).map((end, page) => this.words[page].subarray(1, end));
  }

  /** Frees the pages now. It cannot be used after that. */
  release(): void {
    for (const { buffer } of [...this.words, this.#references.cells]) release(buffer);
  }

  /** Forgets every id, and keeps the pages for the next. */
  clear(): void {
    this.#references.length = 0;
    this.#ends.length = 0;
    this.#page = -1;
    this.#used = PAGE_WORDS;
  }

  #turnPage(): void {
    if (this.#page + 1 === this.words.length) {
      if (this.words.length === MAX_PAGES) throw outOfMemory();
      if (this.words.length > 0) checkMemory(4 * PAGE_WORDS + BYTES_PER_ID * this.size);
      const page = new Int32Array(PAGE_WORDS);
      this.words.push(page);
      this.#bytes.push(Buffer.from(page.buffer));
    }
    if (this.#page >= 0) this.#ends.push(this.#used);
    this.#page++;
    this.#used = 1;
  }
}

/** How many words `length` bytes take. */
export function wordsFor(length: number): number {
  return (length + 3) >> 2;
}

/** Four bytes as a page would hold them. */
export function wordAt(view: DataView, at: number): number {
  return IS_BIG_ENDIAN ? view.getInt32(at) : view.getInt32(at, true);
}

/** The bits of an id's last word that belong to it. No id is empty. */
export function lastWordMask(length: number): number {
  const spare = (-length & 3) << 3;
  return IS_BIG_ENDIAN ? -1 << spare : (-1 >>> spare) | 0;
}
