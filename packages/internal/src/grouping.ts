/** Puts `itemAt(i)` in list `labels[i]` for each `i` below `count`. Labels count from 0 by first appearance. */
export function groupByLabel<T>(labels: Int32Array, count: number, itemAt: (index: number) => T): T[][] {
  const groups: T[][] = [];
  for (let i = 0; i < count; i++) {
    if (labels[i] === groups.length) groups.push([itemAt(i)]);
    else groups[labels[i]].push(itemAt(i));
  }
  return groups;
}

/** How often each number below `count` occurs in `labels`. */
export function sizesOf(labels: Int32Array, count: number): Int32Array {
  const sizes = new Int32Array(count);
  for (let i = 0; i < labels.length; i++) sizes[labels[i]]++;
  return sizes;
}
