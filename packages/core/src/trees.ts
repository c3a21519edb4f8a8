// The trees of a forest, as one array: a cell holds its element's parent, or at a root minus the size of the set.
// Nothing here checks its arguments.

/** The root above `x`. Halves the path on the way. */
export function findRoot(cells: Int32Array, x: number): number {
  for (;;) {
    const parent = cells[x];
    if (parent < 0) return x;
    const grandparent = cells[parent];
    if (grandparent < 0) return parent;
    cells[x] = grandparent;
    x = grandparent;
  }
}

/** The root above `x`, without writing anything. */
export function peekRoot(cells: Int32Array, x: number): number {
  while (cells[x] >= 0) x = cells[x];
  return x;
}

/** Hangs the smaller of two different roots under the larger, or `b` under `a` at equal size. */
export function linkRoots(cells: Int32Array, a: number, b: number): void {
  const cellA = cells[a];
  const cellB = cells[b];
  // Which is larger is a coin toss to the branch predictor, so swap by mask.
  const swap = (a ^ b) & ((cellB - cellA) >> 31);
  cells[a ^ swap] = cellA + cellB;
  cells[b ^ swap] = a ^ swap;
}

/** The set of each of the first `size` elements, numbered from 0 by first appearance. */
export function labelSets(cells: Int32Array, size: number): Int32Array {
  const labels = new Int32Array(size).fill(-1);
  for (let x = 0, count = 0; x < size; x++) {
    const root = findRoot(cells, x);
    if (labels[root] < 0) labels[root] = count++;
    labels[x] = labels[root];
  }
  return labels;
}
