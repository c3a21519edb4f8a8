import { lookUp, setInLast } from "./shards.js";

/** Fills `cells` with flat trees in which equal labels share a root, and returns the number of sets. */
export function treesFromLabels(cells: Int32Array, labels: ArrayLike<unknown>): number {
  const size = cells.length;
  // Integers close to the smallest one index a table, which spares them the hashing. It holds a root plus 1.
  // `KeyIndex` would do much the same, but it and `LargeMap` would put the forest far over its budget of bundle size.
  const [low, high] = integerRange(labels);
  const table = new Int32Array(Math.max(0, Math.min(high - low + 1, 4 * size, 2 ** 31)));
  const others = [new Map<unknown, number>()];
  let setCount = 0;
  for (let x = 0; x < size; x++) {
    const label = labels[x];
    let root: number;
    if (Number.isSafeInteger(label) && (label as number) - low < table.length) {
      const slot = (label as number) - low;
      if (table[slot] === 0) table[slot] = x + 1;
      root = table[slot] - 1;
    } else {
      root = lookUp(others, label) ?? x;
      if (root === x) setInLast(others, label, x);
    }
    if (root === x) setCount++;
    else {
      cells[x] = root;
      cells[root]--;
    }
  }
  return setCount;
}

function integerRange(labels: ArrayLike<unknown>): [low: number, high: number] {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < labels.length; i++) {
    const label = labels[i] as number;
    if (!Number.isSafeInteger(label)) continue;
    if (label < low) low = label;
    if (label > high) high = label;
  }
  return [low, high];
}
