// Partitions and subsets as text.

import { badType, checkRoom, describe, IntList, MAX_ITEMS, NONE } from "@disjoint/internal";
import type { Labelling } from "./labelling.js";

/** The longest string in V8, which has the lowest limit of the engines. */
const MAX_CHARACTERS = 2 ** 29 - 24;
/** Words are joined this many at a time, since an array of them all would take far more memory than the text. */
const CHUNK = 1 << 16;

/**
 * `numbers` between `open` and `close`, with `_` for `NONE`.
 * Throws a `RangeError`, before it builds anything, if that is too long for a string.
 */
export function printNumbers(open: string, numbers: Int32Array, separator: string, close: string): string {
  let length = open.length + close.length + separator.length * (numbers.length - 1);
  for (let i = 0; i < numbers.length; i++) length += widthOf(numbers[i]);
  if (length > MAX_CHARACTERS) {
    throw new RangeError(`toString: at most ${MAX_CHARACTERS} characters fit in a string; this needs ${length}`);
  }
  const chunks: string[] = [];
  for (let start = 0; start < numbers.length; start += CHUNK) {
    const words = Array.from(numbers.subarray(start, start + CHUNK), (number) => (number === NONE ? "_" : number));
    chunks.push(words.join(separator));
  }
  return open + chunks.join(separator) + close;
}

function widthOf(number: number): number {
  let width = 1;
  for (let power = 10; power <= number; power *= 10) width++;
  return width;
}

/** Reads what a partition's `toString` writes. */
export function parseLabels(text: string): Labelling {
  if (typeof text !== "string") throw badType("parse", "the text", "a string", text);
  const labels = new IntList();
  let nSubsets = 0;
  for (const [word] of text.matchAll(/\S+/g)) {
    if (!/^(_|\d+)$/.test(word) || Number(word) >= MAX_ITEMS) {
      const allowed = `"_" or an integer from 0 to ${MAX_ITEMS - 1}`;
      throw new RangeError(`parse: the label of item ${labels.length} must be ${allowed}; got ${describe(word)}`);
    }
    checkRoom("parse", "items", labels.length + 1);
    const label = word === "_" ? NONE : Number(word);
    labels.push(label);
    nSubsets = Math.max(nSubsets, label + 1);
  }
  return { labels: labels.view(), nSubsets };
}
