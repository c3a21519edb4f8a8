import { finishHash, mixWord, NONE, newSeed, withRoom } from "@disjoint/internal";
import { BATCH, type Cells } from "../formats/cells.js";
import { checkMemory, outOfMemory, release } from "../memory.js";
import { Arena, LENGTH, lastWordMask, PAGE_BITS, TEXT, WORD_MASK, wordAt } from "./arena.js";
import { smallInteger } from "./small-integers.js";

/** The share of slots in use at which the table grows. */
const MAX_LOAD = 0.6;
/** An index into the slots stays a small integer. That is room for 322 million ids. */
const MAX_CELLS = 1 << 30;

// What is known of each id of a batch. One set serves all tables, and being constants they cost the loops no checks.
const STARTS = new Int32Array(2 * BATCH);
const LENGTHS = new Int32Array(2 * BATCH);
const HASHES = new Int32Array(2 * BATCH);
const CANDIDATES = new Int32Array(2 * BATCH);
/** Storing what was loaded keeps the loads from being optimised away. */
const TOUCHED = new Int32Array(1);

/** The hash of `length` bytes, which is not 0, from `start`. It reads up to three bytes past them. */
function hashOf(view: DataView, start: number, length: number, seed: number): number {
  let hash = seed;
  let at = start;
  for (const last = start + length - 4; at < last; at += 4) hash = mixWord(hash, wordAt(view, at), seed);
  return finishHash(mixWord(hash, wordAt(view, at) & lastWordMask(length), seed), length);
}

/** The number of the entry at `word` of `page` if it has these bytes, and otherwise `NONE`. */
function numberIfEqual(page: Int32Array, word: number, view: DataView, start: number, length: number): number {
  if (page[word + LENGTH] !== length) return NONE;
  let differences = 0;
  let from = word + TEXT;
  let at = start;
  for (const last = start + length - 4; at < last; at += 4) differences |= page[from++] ^ wordAt(view, at);
  differences |= page[from] ^ (wordAt(view, at) & lastWordMask(length));
  return differences === 0 ? page[word] : NONE;
}

/**
 * Numbers ids from their UTF-8 bytes, in order of first appearance, outside the JavaScript heap. The seed of its hash
 * differs from run to run, so that no file is slow every time; it decides where an id is kept, and never its number.
 */
export class IdTable {
  /** The ids' bytes, by number. */
  readonly arena = new Arena();
  /** Open addressing with linear probing. A slot is a hash and a reference into the arena, which is 0 if it is free. */
  #slots = new Int32Array(2 * 2048);
  /** Small integers are not hashed. By value, the number plus 1: one miss of the cache in place of two. */
  #integers: Int32Array = new Int32Array(16);
  #hashed = 0;
  readonly #seed: number;
  readonly #indexesIntegers: boolean;

  /** Unless it `indexesIntegers`, they are hashed too: slower, but the memory then follows only the number of ids. */
  constructor({ seed = newSeed(), indexesIntegers = true } = {}) {
    this.#seed = seed;
    this.#indexesIntegers = indexesIntegers;
  }

  /** The number of ids. */
  get size(): number {
    return this.arena.size;
  }

  /** The most bytes that it takes up to the end of the next batch, with what its growth has left to the collector. */
  get bytes(): number {
    const slots = this.#slots.byteLength * (1.5 + (this.#needsRoom(2 * BATCH) ? this.#growthFactor() : 0));
    return this.arena.bytes + 8 * this.size + slots + 2 * this.#integers.byteLength;
  }

  /**
   * Numbers `count` columns (one or two) of a batch from `first` on, adding the ids that are new. `numbers` gets them
   * row by row, with `NONE` for an empty cell. Throws a `Failure` where memory ends.
   */
  numberAll(
    cells: Pick<Cells, "view" | "starts" | "ends" | "width" | "count">,
    first: number,
    count: number,
    numbers: Int32Array,
  ): void {
    const { starts, ends, width } = cells;
    let total = 0;
    for (let row = 0; row < cells.count; row++) {
      for (let cell = row * width + first, end = cell + count; cell < end; cell++, total++) {
        STARTS[total] = starts[cell];
        LENGTHS[total] = ends[cell] - starts[cell];
      }
    }
    if (this.#indexesIntegers && this.#parseIntegers(cells.view, total)) {
      this.#settleIntegers(cells.view, total, numbers);
      return;
    }
    while (this.#needsRoom(total)) this.#grow();
    // A lookup misses the cache twice. Taking each step for the whole batch lets those misses overlap.
    this.#hash(cells.view, total);
    this.#touchSlots(total);
    this.#findCandidates(total);
    this.#touchEntries(total);
    this.#settle(cells.view, total, numbers);
  }

  /** The number of the id with these bytes, or `NONE`. */
  find(bytes: Uint8Array): number {
    if (bytes.length === 0) return NONE;
    const padded = new Uint8Array(bytes.length + 4);
    padded.set(bytes);
    const view = new DataView(padded.buffer);
    const value = this.#indexesIntegers ? smallInteger(view, 0, bytes.length) : NONE;
    if (value !== NONE) return (this.#integers[value] ?? 0) - 1;
    const reference = this.#slots[this.#probe(hashOf(view, 0, bytes.length, this.#seed), view, 0, bytes.length) + 1];
    return reference === 0 ? NONE : this.#numberAt(reference);
  }

  /** Forgets every id, and keeps the memory for the next. */
  clear(): void {
    this.arena.clear();
    this.#slots.fill(0);
    this.#integers.fill(0);
    this.#hashed = 0;
  }

  /** Frees its memory now. It cannot be used after that. */
  release(): void {
    this.arena.release();
    for (const { buffer } of [this.#slots, this.#integers]) release(buffer);
  }

  /** Returns whether all are small integers. */
  #parseIntegers(view: DataView, total: number): boolean {
    for (let i = 0; i < total; i++) {
      HASHES[i] = smallInteger(view, STARTS[i], LENGTHS[i]);
      if (HASHES[i] === NONE && LENGTHS[i] > 0) return false;
    }
    return true;
  }

  #settleIntegers(view: DataView, total: number, numbers: Int32Array): void {
    const integers = this.#integers;
    for (let i = 0; i < total; i++) numbers[i] = HASHES[i] >>> 0 < integers.length ? integers[HASHES[i]] - 1 : NONE;
    for (let i = 0; i < total; i++) {
      if (numbers[i] === NONE && LENGTHS[i] > 0)
        numbers[i] = this.#numberInteger(HASHES[i], view, STARTS[i], LENGTHS[i]);
    }
  }

  #numberInteger(value: number, view: DataView, start: number, length: number): number {
    this.#integers = withRoom(this.#integers, value + 1);
    if (this.#integers[value] === 0) {
      this.arena.add(view, start, length);
      this.#integers[value] = this.size;
    }
    return this.#integers[value] - 1;
  }

  #hash(view: DataView, total: number): void {
    const seed = this.#seed;
    for (let i = 0; i < total; i++) HASHES[i] = hashOf(view, STARTS[i], LENGTHS[i], seed);
  }

  /** The fewer instructions a loop has, the more of its misses are under way at once. */
  #touchSlots(total: number): void {
    const slots = this.#slots;
    const mask = slots.length - 2;
    let touched = 0;
    for (let i = 0; i < total; i++) touched ^= slots[(HASHES[i] << 1) & mask];
    TOUCHED[0] = touched;
  }

  /** Finds the first entry that has each hash, or 0. */
  #findCandidates(total: number): void {
    const slots = this.#slots;
    const mask = slots.length - 2;
    for (let i = 0; i < total; i++) {
      const hash = HASHES[i];
      let slot = (hash << 1) & mask;
      while (slots[slot] !== hash && slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      CANDIDATES[i] = slots[slot + 1];
    }
  }

  /** An entry may reach into a second line of the cache, so both of its ends are loaded. */
  #touchEntries(total: number): void {
    const { words } = this.arena;
    let touched = 0;
    for (let i = 0; i < total && words.length > 0; i++) {
      const reference = CANDIDATES[i];
      const page = words[reference >>> PAGE_BITS];
      touched ^= page[reference & WORD_MASK] ^ page[(reference + 1 + ((LENGTHS[i] + 3) >> 2)) & WORD_MASK];
    }
    TOUCHED[0] = touched;
  }

  #settle(view: DataView, total: number, numbers: Int32Array): void {
    const { words } = this.arena;
    for (let i = 0; i < total; i++) {
      const reference = CANDIDATES[i];
      const length = LENGTHS[i];
      const number =
        reference === 0
          ? NONE
          : numberIfEqual(words[reference >>> PAGE_BITS], reference & WORD_MASK, view, STARTS[i], length);
      numbers[i] = number !== NONE || length === 0 ? number : this.#number(HASHES[i], view, STARTS[i], length);
    }
  }

  #number(hash: number, view: DataView, start: number, length: number): number {
    const value = this.#indexesIntegers ? smallInteger(view, start, length) : NONE;
    if (value !== NONE) return this.#numberInteger(value, view, start, length);
    const slot = this.#probe(hash, view, start, length);
    if (this.#slots[slot + 1] === 0) {
      this.#slots[slot + 1] = this.arena.add(view, start, length);
      this.#slots[slot] = hash;
      this.#hashed++;
    }
    return this.#numberAt(this.#slots[slot + 1]);
  }

  /** The slot of these bytes, or the free one where they belong. */
  #probe(hash: number, view: DataView, start: number, length: number): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const reference = slots[slot + 1];
      if (reference === 0) return slot;
      if (slots[slot] !== hash) continue;
      const page = this.arena.words[reference >>> PAGE_BITS];
      if (numberIfEqual(page, reference & WORD_MASK, view, start, length) !== NONE) return slot;
    }
  }

  #numberAt(reference: number): number {
    return this.arena.words[reference >>> PAGE_BITS][reference & WORD_MASK];
  }

  #needsRoom(count: number): boolean {
    return this.#hashed + count > (MAX_LOAD * this.#slots.length) / 2;
  }

  /** Fresh memory is dear, so a small table skips every other size. */
  #growthFactor(): number {
    return this.#slots.length < 1 << 22 ? 4 : 2;
  }

  #grow(): void {
    const old = this.#slots;
    if (old.length === MAX_CELLS) throw outOfMemory();
    const factor = this.#growthFactor();
    if (old.length >= 1 << 20) checkMemory(factor * old.byteLength);
    const slots = new Int32Array(factor * old.length);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.#slots = slots;
  }
}
