import { OLD_HANDLES, SIZE } from "./gate.js";

/** One handle's view of how many ids a shared forest has. The count only rises. */
export class IdCount {
  readonly #control: Int32Array;
  /** At most the count, so that naming a known id touches no shared memory. */
  #known = 0;

  constructor(control: Int32Array) {
    this.#control = control;
  }

  /** The count, or `undefined` if the forest has had a handle from release 0.1, which does not keep it. */
  read(): number | undefined {
    return Atomics.load(this.#control, OLD_HANDLES) === 0 ? Atomics.load(this.#control, SIZE) : undefined;
  }

  /** Makes the count at least `size`. It retries only when another thread has raised it. */
  raise(size: number): void {
    while (this.#known < size) {
      const found = Atomics.compareExchange(this.#control, SIZE, this.#known, size);
      this.#known = found === this.#known ? size : found;
    }
  }
}
