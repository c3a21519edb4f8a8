import { KeyIndex, NONE } from "@disjoint/internal";
import { LargeMap } from "./large-map.js";

/** Turns the singletons in `cells` into flat trees in which equal labels share a root. Returns the number of sets. */
export function treesFromLabels(cells: Int32Array, labels: ArrayLike<unknown>): number {
  // Labels are often roots: few beside their range, which the index would otherwise take for a reason to hash them.
  const roots = new KeyIndex(new LargeMap(), cells.length);
  for (let x = 0; x < cells.length; x++) {
    const label = labels[x];
    const root = roots.get(label);
    if (root === NONE) roots.add(label, x);
    else {
      cells[x] = root;
      cells[root]--;
    }
  }
  return roots.size;
}
