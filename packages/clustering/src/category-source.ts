import { describe } from "@disjoint/internal";

/** A source that repeats itself may be an endless cycle, so this many draws beyond the taken ones end the search. */
const MAX_REPEATS = 1_000_000;

/** The integers from `first` up, for as long as they are exact. */
export function* integersFrom(first: number): Generator<number, void> {
  for (let integer = first; Number.isSafeInteger(integer); integer++) yield integer;
}

/** Anything that can say which categories are spoken for. */
interface Taken<C> {
  has(category: C): boolean;
  readonly size: number;
}

/** Draws categories from the user's iterable, one at a time and only when needed. */
export class CategorySource<C> {
  /** Whether the user's iterator is running. */
  isDrawing = false;
  readonly #iterator: Iterator<C>;

  constructor(categories: Iterable<C>) {
    this.#iterator = categories[Symbol.iterator]();
  }

  /** The next category that is not `taken`. Throws an `Error` that names `item` if there is none. */
  draw(operation: string, item: unknown, taken: Taken<C>): C {
    const next = this.#next(taken);
    if (!next.done) return next.value;
    throw new Error(`${operation}: the source of categories has none left for a new cluster with ${describe(item)}`);
  }

  /** The categories not yet drawn, less those that are `taken`. */
  *rest(taken: Taken<C>): Generator<C, void> {
    for (let next = this.#next(taken); !next.done; next = this.#next(taken)) yield next.value;
  }

  #next(taken: Taken<C>): IteratorResult<C> {
    this.isDrawing = true;
    try {
      for (let tries = taken.size + MAX_REPEATS; tries > 0; tries--) {
        const next = this.#iterator.next();
        if (next.done || !taken.has(next.value)) return next;
      }
      return { done: true, value: undefined };
    } finally {
      this.isDrawing = false;
    }
  }
}
