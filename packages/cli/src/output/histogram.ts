import { withCommas } from "../wording.js";

const BAR = 30;

/** How many clusters there are of each size. */
export type SizeCounts = [size: number, count: number][];

/** Counts clusters by size, in ranges that double: 1, 2, 3-4, 5-8... Empty ranges are left out. */
export function sizeRanges(sizes: SizeCounts): { label: string; count: number }[] {
  const counts: number[] = [];
  for (const [size, count] of sizes) {
    const range = 32 - Math.clz32(size - 1);
    counts[range] = (counts[range] ?? 0) + count;
  }
  return counts.flatMap((count, range) => ({
    label: range < 2 ? `${range + 1}` : `${2 ** (range - 1) + 1}-${2 ** range}`,
    count,
  }));
}

/** Those counts as lines with bars. */
export function histogram(sizes: SizeCounts): string[] {
  const rows = sizeRanges(sizes);
  if (rows.length === 0) return [];
  const most = Math.max(...rows.map(({ count }) => count));
  const width = Math.max(4, rows[rows.length - 1].label.length);
  const line = (label: string, count: string, bar: string): string =>
    `  ${label.padStart(width)}  ${count.padStart(10)}  ${bar}`.trimEnd();
  return [
    line("size", "clusters", ""),
    ...rows.map(({ label, count }) => line(label, withCommas(count), "#".repeat(Math.ceil((BAR * count) / most)))),
  ];
}
