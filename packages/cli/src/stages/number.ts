// Stage 2: each group of buckets gives its distinct ids numbers from 0, in order of first appearance.
import { setImmediate } from "node:timers/promises";
import { BATCH } from "../formats/cells.js";
import { wordsFor } from "../ids/arena.js";
import { IdTable } from "../ids/id-table.js";
import { SegmentReader } from "./segment.js";
import { Scratch, type Store } from "./store.js";
import type { Numbered, Segment, Task } from "./tasks.js";

const [STARTS, ENDS, NUMBERS] = [0, 1, 2].map(() => new Int32Array(BATCH));

/** Fills `numbers` with that of each entry, complemented where this is the id's first appearance. */
function numberEntries(ids: IdTable, entries: Int32Array, numbers: Int32Array): Int32Array {
  const view = new DataView(entries.buffer, entries.byteOffset, entries.byteLength);
  const batch = { view, starts: STARTS, ends: ENDS, width: 1, count: 0 };
  for (let done = 0, word = 0; done < numbers.length; done += batch.count) {
    batch.count = Math.min(BATCH, numbers.length - done);
    for (let i = 0; i < batch.count; i++, word += 1 + wordsFor(entries[word])) {
      STARTS[i] = 4 * (word + 1);
      ENDS[i] = STARTS[i] + entries[word];
    }
    // A segment has each id once, so every number from here on is a first appearance.
    const known = ids.size;
    ids.numberAll(batch, 0, 1, NUMBERS);
    for (let i = 0; i < batch.count; i++) numbers[done + i] = NUMBERS[i] < known ? NUMBERS[i] : ~NUMBERS[i];
  }
  return numbers;
}

/** Holds the distinct ids of one group at a time. */
export async function numberBuckets({ job, segments, groups }: Task<"number">, store: Store): Promise<Numbered[]> {
  const ids = new IdTable({ indexesIntegers: false });
  const [entries, numbers] = [new Scratch(), new Scratch()];
  const all = store.json<Segment[]>(segments);
  const results: Numbered[] = [];
  for (const buckets of groups) {
    const countIn = (reader: SegmentReader): number => reader.idsIn(buckets).end - reader.idsIn(buckets).start;
    function* readers(): Generator<SegmentReader> {
      for (const segment of all) yield new SegmentReader(store, job, segment);
    }
    function* parts(): Generator<Int32Array> {
      for (const reader of readers())
        yield numberEntries(ids, reader.entries(entries, buckets), numbers.ints(countIn(reader)));
    }
    const bytes = store.onDisk ? undefined : 4 * Array.from(readers(), countIn).reduce((a, b) => a + b, 0);
    results.push({ ...store.write("numbers", parts(), bytes), buckets, ids: ids.size });
    ids.clear();
    await setImmediate();
  }
  if (store.onDisk) for (const holder of [ids, entries, numbers]) holder.release();
  return results;
}
