import { IntList, NONE } from "./int-list.js";
import type { KeyIndex } from "./key-index.js";
import { BATCH_KEYS, isShortString, StringTable } from "./string-table.js";

/** An index with fewer keys fits the cache, so there are no misses to overlap, and `Map` remembers its hashes. */
const LARGE_INDEX = 1 << 16;

/** Gathers streamed values to number them together, which on many strings is about twice as fast as one by one. */
export class KeyBatch<T> {
  /** Entries from `length` on are stale. */
  readonly keys: unknown[] = [];
  /** Entries from `length` on are stale. */
  readonly values: T[] = [];
  /** How many wait. */
  length = 0;
  readonly #numbers = new IntList();

  /** Whether `number` must come before the next `push`. The room is even, so a pair is never split. */
  get isFull(): boolean {
    return this.length === BATCH_KEYS;
  }

  push(key: unknown, value: T): void {
    this.keys[this.length] = key;
    this.values[this.length++] = value;
  }

  /**
   * Empties the batch, and returns each key's number in `index`, valid until the next call. An absent key is added
   * under the number that `admit` gives for its value. `admit` is called in order, and must not use the index or run
   * a user's code. If it throws, the keys before that one are in the index.
   */
  number(index: KeyIndex, admit: (value: T) => number): Int32Array {
    const { keys, values, length } = this;
    const table = tableFor(index, keys, length);
    table?.prepare(keys, length);
    this.length = this.#numbers.length = 0;
    for (let i = 0; i < length; i++) {
      const key = keys[i];
      const isPrepared = table !== undefined && isShortString(key);
      let number = isPrepared ? (table.getPrepared(key, i) ?? NONE) : index.get(key);
      if (number === NONE) {
        number = admit(values[i]);
        if (isPrepared) {
          table.setPrepared(key, i, number);
          index.size++;
        } else index.add(key, number);
      }
      this.#numbers.push(number);
    }
    return this.#numbers.view();
  }
}

/** The table of `index`. It gets one when it is large, and batches have brought enough strings to pay for the move. */
function tableFor(index: KeyIndex, keys: readonly unknown[], count: number): StringTable | undefined {
  if (index.others instanceof StringTable) return index.others;
  for (let i = 0; i < count; i++) if (isShortString(keys[i])) index.batched++;
  if (index.size < LARGE_INDEX || 2 * index.batched < index.size) return undefined;
  const table = new StringTable(index.others);
  index.others = table;
  return table;
}
