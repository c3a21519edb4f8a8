/** Puts `itemAt(i)` in list `labels[i]` for each `i` below `count`. Labels count from 0 by first appearance. */
export function groupByLabel<T>(labels: Int32Array, count: number, itemAt: (index: number) => T): T[][] {
  const groups: T[][] = [];
  for (let i = 0; i < count; i++) {
    if (labels[i] === groups.length) groups.push([itemAt(i)]);
    else groups[labels[i]].push(itemAt(i));
  }
  return groups;
}
