const PAGE_BITS = 15;
/** 2^PAGE_BITS, written out so that a bundler can drop it. */
const PAGE = 32_768;

/**
 * A growing list of any values. A plain array is copied whole each time it grows, which the collector makes dear at
 * millions of entries. Here full pages never move, and a page of nothing but `undefined` is never made.
 * Indices are not checked.
 */
export class PagedList<T> {
  #pages: (T | undefined)[][] = [];
  #length = 0;

  /** How many entries there are. */
  get length(): number {
    return this.#length;
  }

  /** An entry. */
  get(index: number): T {
    const page = this.#pages[index >> PAGE_BITS];
    const slot = index & (PAGE - 1);
    return (slot < page.length ? page[slot] : undefined) as T;
  }

  /** Replaces an entry. */
  set(index: number, value: T): void {
    const page = this.#pages[index >> PAGE_BITS];
    const slot = index & (PAGE - 1);
    if (slot < page.length) page[slot] = value;
    else if (value !== undefined) this.#enlarge(index >> PAGE_BITS, slot)[slot] = value;
  }

  /** Appends `value` and returns its index. */
  push(value: T): number {
    if (this.#length >> PAGE_BITS === this.#pages.length) this.#pages.push([]);
    if (value !== undefined) this.set(this.#length, value);
    return this.#length++;
  }

  /** Drops the entries from `length` on, and lets go of them. */
  truncate(length: number): void {
    while (this.#length > length) this.set(--this.#length, undefined as T);
  }

  /** An independent copy. O(length). */
  clone(): PagedList<T> {
    const copy = new PagedList<T>();
    copy.#pages = this.#pages.map((page) => page.slice());
    copy.#length = this.#length;
    return copy;
  }

  /** The first page grows by doubling, so that a small list stays small. */
  #enlarge(index: number, slot: number): (T | undefined)[] {
    const old = this.#pages[index];
    const page = new Array<T | undefined>(index > 0 ? PAGE : Math.min(PAGE, 2 * slot + 16)).fill(undefined);
    for (let i = 0; i < old.length; i++) page[i] = old[i];
    this.#pages[index] = page;
    return page;
  }
}
