import { IntList } from "@disjoint/internal";
import type { Entry, Journal } from "./journal.js";
import type { Store } from "./store.js";

/** One table's writes during one epoch of the journal: where they start in its trail, and its size before them. */
class Run<V> implements Entry {
  constructor(
    readonly trail: Trail<V>,
    readonly size: number,
    readonly links: number,
    readonly values: number,
  ) {}

  undo(): void {
    this.trail.undo(this);
  }

  release(): void {
    this.trail.release();
  }
}

/** Writes to a store. While a snapshot is open, it keeps what they replace in flat lists. */
export class Trail<V> {
  readonly #store: Store<V>;
  readonly #journal: Journal;
  /** Pairs of a key and its old link. */
  readonly #links = new IntList();
  readonly #valueKeys = new IntList();
  #values: V[] = [];
  #epoch = 0;
  /** The store's size when this run began. Undoing the run drops later keys, so writes to them are not kept. */
  #olderKeys = 0;

  constructor(store: Store<V>, journal: Journal) {
    this.#store = store;
    this.#journal = journal;
  }

  setLink(key: number, old: number, link: number): void {
    if (this.#journal.epoch !== 0 && key < this.#joinRun()) {
      this.#links.push(key);
      this.#links.push(old);
    }
    this.#store.setLink(key, link);
  }

  setValue(key: number, old: V, value: V): void {
    if (Object.is(old, value)) return;
    if (this.#journal.epoch !== 0 && key < this.#joinRun()) {
      this.#valueKeys.push(key);
      this.#values.push(old);
    }
    this.#store.setValue(key, value);
  }

  push(link: number, value: V): void {
    if (this.#journal.epoch !== 0) this.#joinRun();
    this.#store.push(link, value);
  }

  /** The store's size just before `entries`, which reach to the present. */
  sizeBefore(entries: Entry[]): number {
    return (
      entries.find((entry): entry is Run<V> => entry instanceof Run && entry.trail === this)?.size ?? this.#store.size
    );
  }

  undo(run: Run<V>): void {
    const store = this.#store;
    const links = this.#links;
    for (let i = links.length - 2; i >= run.links; i -= 2) store.setLink(links.cells[i], links.cells[i + 1]);
    links.length = run.links;
    while (this.#values.length > run.values) store.setValue(this.#valueKeys.pop(), this.#values.pop() as V);
    if (run.size < store.size) store.truncate(run.size);
    if (run.links === 0 && run.values === 0) this.release();
  }

  release(): void {
    this.#links.clear();
    this.#valueKeys.clear();
    if (this.#values.length > 0) this.#values = [];
  }

  /** Makes sure that the journal has a run for the coming write. Returns the number of keys older than it. */
  #joinRun(): number {
    if (this.#epoch !== this.#journal.epoch) this.#startRun();
    return this.#olderKeys;
  }

  #startRun(): void {
    this.#epoch = this.#journal.epoch;
    this.#olderKeys = this.#store.size;
    this.#journal.add(new Run(this, this.#olderKeys, this.#links.length, this.#values.length));
  }
}
