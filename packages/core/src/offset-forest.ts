import {
  checkCount,
  checkIndex,
  checkOptions,
  checkRoom,
  damaged,
  envelope,
  groupByLabel,
  growableCopy,
  INSPECT,
  MAX_ITEMS,
  openEnvelope,
  PagedList,
  printSets,
  savedLabels,
  savedList,
  withRoom,
} from "@disjoint/internal";
import { treesFromLabels } from "./labels.js";
import { checkGroup, checkOffset, isOffset, NUMBERS, type OffsetGroup } from "./offset-group.js";
import { err, ok, type Result } from "./result.js";
import { labelSets, linkRoots, peekRoot } from "./trees.js";

/** An `OffsetForest` as plain data. */
export interface SavedOffsetForest<W> {
  /** What this is. */
  format: "disjoint/offset-forest";
  /** The version of the format. */
  version: 1;
  /** Each element's set, numbered from 0 by first appearance. */
  labels: number[];
  /** The offset to each element from the first of its set. */
  offsets: W[];
}

/**
 * Union-find over the integers `0..size-1`, up to 10^8, that knows how the elements of a set differ: by a number, a
 * parity, a factor, a rotation. Each element has an unknown value, and `union` states one in terms of another.
 *
 * Every method throws a `RangeError` for an element that is not an integer from 0 to `size - 1`. If a function of the
 * group throws, nothing is changed. One that calls `add`, `union`, `offset` or `toJSON` gets an `Error`.
 */
export class OffsetForest<W = number> {
  readonly #group: OffsetGroup<W>;
  /** See `trees.ts`. Cells from `size` on are spare. */
  #cells: Int32Array = new Int32Array(0);
  /** The offset to each element from its parent. A root's entry means nothing. */
  #offsets = new PagedList<W>();
  #setCount = 0;
  /** Whether a function of the group may be running. */
  #isBusy = false;

  /**
   * `size` singletons. Without a `group`, offsets are finite numbers under `+`, compared exactly. O(size). Throws a
   * `RangeError` unless `size` is a count to 10^8, and a `TypeError` for a group that lacks a part.
   */
  constructor(size = 0, group: OffsetGroup<W> = NUMBERS as OffsetGroup<unknown> as OffsetGroup<W>) {
    checkGroup("OffsetForest", group);
    this.#group = group;
    this.add(checkCount("OffsetForest", "size", size, MAX_ITEMS));
  }

  /**
   * The forest that `toJSON` saved, given the same `group`. O(size). Throws a `TypeError` for another format or damaged
   * data, and a `RangeError` for a later version.
   */
  static fromJSON<W = number>(data: unknown, options: { group?: OffsetGroup<W> | undefined } = {}): OffsetForest<W> {
    checkOptions("fromJSON", options);
    const fields = openEnvelope("offset-forest", data);
    const labels = savedLabels(fields, "labels");
    const offsets = savedList(fields, "offsets", labels.length) as readonly W[];
    const forest = new OffsetForest(labels.length, options.group);
    const [cells, group] = [forest.#cells, forest.#group];
    forest.#setCount = treesFromLabels(cells.subarray(0, labels.length), labels);
    for (let x = 0; x < labels.length; x++) {
      const offset = offsets[x];
      if (!isOffset(group, offset)) throw damaged(`offsets[${x}]`, "a finite number, as no group is given", offset);
      if (cells[x] < 0 && !group.equals(offset, group.zero)) throw damaged(`offsets[${x}]`, "the group's zero", offset);
      forest.#offsets.set(x, offset);
    }
    return forest;
  }

  /** The number of elements. */
  get size(): number {
    return this.#offsets.length;
  }

  /** The number of sets. */
  get setCount(): number {
    return this.#setCount;
  }

  /** Appends `count` singletons and returns the first. O(count); a `RangeError` for no count, or past 10^8 elements. */
  add(count = 1): number {
    this.#checkIdle("add");
    const first = this.size;
    const size = first + checkCount("add", "count", count, MAX_ITEMS);
    checkRoom("add", "elements", size);
    this.#cells = withRoom(this.#cells, size).fill(-1, first, size);
    for (let x = first; x < size; x++) this.#offsets.push(undefined as W);
    this.#setCount += count;
    return first;
  }

  /** The root of `x`'s set. Any union may change any root. O(log size), with no call to the group. */
  find(x: number): number {
    return peekRoot(this.#cells, this.#check("find", x));
  }

  /** Whether `a` and `b` are in one set. O(log size), with no call to the group. */
  sameSet(a: number, b: number): boolean {
    return peekRoot(this.#cells, this.#check("sameSet", a)) === peekRoot(this.#cells, this.#check("sameSet", b));
  }

  /**
   * States that `value(b) = add(value(a), offset)`. Gives `ok(true)` if two sets became one, and `ok(false)` if that
   * was known. If another offset is known, that is the error, and nothing changes. Amortised O(α) calls to the group.
   * Without a group, throws a `RangeError` unless `offset` is a finite number.
   */
  union(a: number, b: number, offset: W): Result<boolean, W> {
    const [x, y, group] = [this.#check("union", a), this.#check("union", b), this.#group];
    checkOffset("union", group, offset);
    return this.#withGroup("union", () => {
      const [rootX, rootY] = [peekRoot(this.#cells, x), peekRoot(this.#cells, y)];
      if (rootX === rootY) {
        const known = this.#between(x, y);
        return group.equals(known, offset) ? ok(false) : err(known);
      }
      const forward = group.add(group.add(this.#fromRoot(x), offset), group.negate(this.#fromRoot(y)));
      const backward = group.negate(forward);
      linkRoots(this.#cells, rootX, rootY);
      if (this.#cells[rootY] === rootX) this.#offsets.set(rootY, forward);
      else this.#offsets.set(rootX, backward);
      this.#setCount--;
      return ok(true);
    });
  }

  /** The offset from `a` to `b`, as `union` takes it, or `undefined` if they are apart. Amortised O(α) calls. */
  offset(a: number, b: number): W | undefined {
    const [x, y] = [this.#check("offset", a), this.#check("offset", b)];
    return this.#withGroup("offset", () => (this.sameSet(x, y) ? this.#between(x, y) : undefined));
  }

  /** An independent copy. The group and the offsets themselves are shared. O(size). */
  clone(): OffsetForest<W> {
    const copy = new OffsetForest(0, this.#group);
    copy.#cells = this.#cells.slice(0, this.size);
    copy.#offsets = this.#offsets.clone();
    copy.#setCount = this.#setCount;
    return copy;
  }

  /** The sets and offsets as plain data, for `JSON.stringify` and `fromJSON`. O(size). */
  toJSON(): SavedOffsetForest<W> {
    return this.#withGroup("toJSON", () => {
      const labels = this.#labels();
      const firsts: number[] = [];
      const offsets: W[] = [];
      for (let x = 0; x < labels.length; x++) {
        if (labels[x] === firsts.length) firsts.push(x);
        offsets.push(this.#between(firsts[labels[x]], x));
      }
      return { ...envelope("offset-forest"), labels: growableCopy(labels), offsets };
    });
  }

  /** @internal */
  [INSPECT](): string {
    const sets = (): number[][] => groupByLabel(this.#labels(), this.size, (x) => x);
    return printSets("OffsetForest", this.size, this.#setCount, sets);
  }

  #check(operation: string, x: number): number {
    return checkIndex(operation, "an element", x, this.size);
  }

  #checkIdle(operation: string): void {
    if (this.#isBusy) throw new Error(`${operation}: a function of the group cannot call this on its own forest`);
  }

  #withGroup<T>(operation: string, body: () => T): T {
    this.#checkIdle(operation);
    this.#isBusy = true;
    try {
      return body();
    } finally {
      this.#isBusy = false;
    }
  }

  /** On a copy, since `labelSets` shortens paths and knows nothing of their offsets. */
  #labels(): Int32Array {
    return labelSets(this.#cells.slice(0, this.size), this.size);
  }

  /** For two elements of one set. */
  #between(a: number, b: number): W {
    const group = this.#group;
    return a === b ? group.zero : group.add(group.negate(this.#fromRoot(a)), this.#fromRoot(b));
  }

  /** The offset to `x` from its root. Halves the path as `findRoot` does, each step being whole before the next call. */
  #fromRoot(x: number): W {
    const [cells, offsets, group] = [this.#cells, this.#offsets, this.#group];
    let total = group.zero;
    for (let at = x; cells[at] >= 0; at = cells[at]) {
      const parent = cells[at];
      if (cells[parent] >= 0) {
        offsets.set(at, group.add(offsets.get(parent), offsets.get(at)));
        cells[at] = cells[parent];
      }
      total = group.add(offsets.get(at), total);
    }
    return total;
  }
}
