import { counted } from "../wording.js";
import { histogram } from "./histogram.js";

/** The start of a summary: a line of totals for `rows` that gave clusters of these `sizes`, and then their histogram. */
export function describeClusters(rows: number, sizes: Int32Array): string[] {
  let [ids, largest] = [0, 0];
  for (let cluster = 0; cluster < sizes.length; cluster++) {
    ids += sizes[cluster];
    largest = Math.max(largest, sizes[cluster]);
  }
  const totals = `${counted(rows, "row")}: ${counted(ids, "id")} in ${counted(sizes.length, "cluster")}`;
  return [`${totals}, the largest with ${counted(largest, "id")}`, ...histogram(sizes)];
}
