/** In a cell that holds a number from 0 up: no item, no group, no key. */
export const NONE = -1;

/** The largest value of an `Int32Array` cell, and so the most elements that one can number. */
export const MAX_INT32 = 0x7fff_ffff;

/** Returns `array` if it has `length` cells, or else a longer copy. Doubling makes repeated growth O(1) a cell. */
export function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const longer = new Int32Array(Math.max(length, Math.min(2 * array.length, MAX_INT32), 16));
  longer.set(array);
  return longer;
}

const NO_CELLS: Int32Array = /* @__PURE__ */ new Int32Array(0);

/** A growing list of 32-bit integers, outside the garbage-collected heap. Indices are not checked. */
export class IntList {
  /** The entries, and spare cells from `length` on. Any `push` may replace this array. */
  cells: Int32Array = NO_CELLS;
  /** How many entries there are. Lower it to drop the last ones. */
  length = 0;

  /** Appends `value` and returns its index. Amortised O(1). */
  push(value: number): number {
    if (this.length === this.cells.length) this.reserve(1);
    this.cells[this.length] = value;
    return this.length++;
  }

  /** Removes and returns the last entry, which must exist. */
  pop(): number {
    return this.cells[--this.length];
  }

  /** Makes room for `count` more entries. */
  reserve(count: number): void {
    this.cells = withRoom(this.cells, this.length + count);
  }

  /** Drops every entry, and gives back the memory unless there is little of it. */
  clear(): void {
    this.length = 0;
    if (this.cells.length > 1 << 16) this.cells = NO_CELLS;
  }

  /** The entries, not copied. Valid until the list changes. */
  view(): Int32Array {
    return this.cells.subarray(0, this.length);
  }

  /** An independent copy. O(length). */
  clone(): IntList {
    const copy = new IntList();
    copy.cells = this.cells.slice(0, this.length);
    copy.length = this.length;
    return copy;
  }
}
