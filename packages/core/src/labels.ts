import { KeyIndex, NONE } from "@disjoint/internal";
import { LargeMap } from "./large-map.js";

/** Turns the singletons in `cells` into flat trees in which equal labels share a root. Returns the number of sets. */
export function treesFromLabels(cells: Int32Array, labels: ArrayLike<unknown>): number {
  const size = cells.length;
  // 32-bit integers are shifted, one to one, so that those within `size` of the first index the table unhashed.
  const shift = size - (isInt32(labels[0]) ? labels[0] : 0);
  const roots = new KeyIndex(new LargeMap(), 2 * size);
  for (let x = 0; x < size; x++) {
    const label = labels[x];
    const key = isInt32(label) ? (label + shift) | 0 : label;
    const root = roots.get(key);
    if (root === NONE) roots.add(key, x);
    else {
      cells[x] = root;
      cells[root]--;
    }
  }
  return roots.size;
}

function isInt32(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value;
}
