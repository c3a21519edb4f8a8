// Numbering ids that lie one after another, each as its length in bytes and then the bytes, padded to whole words.
import { BATCH } from "../formats/cells.js";
import { wordsFor } from "./arena.js";
import type { IdTable } from "./id-table.js";

const [STARTS, ENDS, NUMBERS] = [0, 1, 2].map(() => new Int32Array(BATCH));

/** The word of each entry's length, where `gap` other words come before each. They are written to the start of `into`. */
export function findEntries(entries: Int32Array, gap: number, into: Int32Array): Int32Array {
  let count = 0;
  for (let word = gap; word < entries.length; word += 1 + wordsFor(entries[word]) + gap) into[count++] = word;
  return into.subarray(0, count);
}

/** Replaces each of `places` with the number that `ids` gives the entry there. */
export function numberEntries(ids: IdTable, entries: Int32Array, places: Int32Array): void {
  const view = new DataView(entries.buffer, entries.byteOffset, entries.byteLength);
  const batch = { view, starts: STARTS, ends: ENDS, width: 1, count: 0 };
  for (let done = 0; done < places.length; done += batch.count) {
    batch.count = Math.min(BATCH, places.length - done);
    for (let i = 0; i < batch.count; i++) {
      STARTS[i] = 4 * (places[done + i] + 1);
      ENDS[i] = STARTS[i] + entries[places[done + i]];
    }
    ids.numberAll(batch, 0, 1, NUMBERS);
    for (let i = 0; i < batch.count; i++) places[done + i] = NUMBERS[i];
  }
}
