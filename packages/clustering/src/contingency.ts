import { sizesOf } from "@disjoint/internal";

/** How two groupings of the same items overlap. Only the cells that are not 0 are listed, row by row. */
export interface Contingency {
  readonly rowSizes: Int32Array;
  readonly columnSizes: Int32Array;
  /** By cell: its row, its column, and how many items have both. */
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly counts: Int32Array;
}

/** Counts the items by row and column, which are given by item and lie below their counts. Linear, without hashing. */
export function tabulate(rowOf: Int32Array, rowCount: number, columnOf: Int32Array, columnCount: number): Contingency {
  const rowSizes = sizesOf(rowOf, rowCount);
  const columns = sortByRow(rowOf, rowSizes, columnOf);
  const rows = new Int32Array(rowOf.length);
  const counts = new Int32Array(rowOf.length);
  /** By column, 1 more than its latest cell. That cell is in the current row if it lies past the row's start. */
  const latest = new Int32Array(columnCount);
  let cells = 0;
  // The cells overwrite the sorted columns from the front, and never overtake the one being read.
  for (let row = 0, item = 0; row < rowCount; row++) {
    for (let firstCell = cells, end = item + rowSizes[row]; item < end; item++) {
      const column = columns[item];
      if (latest[column] <= firstCell) {
        rows[cells] = row;
        columns[cells] = column;
        latest[column] = ++cells;
      }
      counts[latest[column] - 1]++;
    }
  }
  const columnSizes = sizesOf(columnOf, columnCount);
  return {
    rowSizes,
    columnSizes,
    rows: rows.subarray(0, cells),
    columns: columns.subarray(0, cells),
    counts: counts.subarray(0, cells),
  };
}

function sortByRow(rowOf: Int32Array, rowSizes: Int32Array, values: Int32Array): Int32Array {
  const next = new Int32Array(rowSizes.length);
  for (let row = 1; row < next.length; row++) next[row] = next[row - 1] + rowSizes[row - 1];
  const sorted = new Int32Array(values.length);
  for (let item = 0; item < values.length; item++) sorted[next[rowOf[item]]++] = values[item];
  return sorted;
}
