import { counted } from "../wording.js";
import { histogram, type SizeCounts } from "./histogram.js";

/** How many clusters there are of each of these `sizes`. */
export function countSizes(sizes: Int32Array): SizeCounts {
  const counts = new Map<number, number>();
  for (let cluster = 0; cluster < sizes.length; cluster++)
    counts.set(sizes[cluster], (counts.get(sizes[cluster]) ?? 0) + 1);
  return [...counts];
}

/** The start of a summary: a line of totals for `rows` that gave clusters of these sizes, and then their histogram. */
export function describeSizes(rows: number, sizes: SizeCounts): string[] {
  let [ids, clusters, largest] = [0, 0, 0];
  for (const [size, count] of sizes)
    [ids, clusters, largest] = [ids + size * count, clusters + count, Math.max(largest, size)];
  const totals = `${counted(rows, "row")}: ${counted(ids, "id")} in ${counted(clusters, "cluster")}`;
  return [`${totals}, the largest with ${counted(largest, "id")}`, ...histogram(sizes)];
}

/** The same, from the size of each cluster. */
export function describeClusters(rows: number, sizes: Int32Array): string[] {
  return describeSizes(rows, countSizes(sizes));
}
