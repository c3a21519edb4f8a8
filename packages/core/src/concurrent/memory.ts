import { badType } from "@disjoint/internal";
import { CONTROL_CELLS } from "./gate.js";

/**
 * A `ConcurrentUnionFind` as plain data for `postMessage` or `workerData`. Pass it on whole: what is inside may
 * change between releases, and `attach` refuses what another layout made.
 */
export interface SharedUnionFind {
  /** The shared memory. */
  readonly buffers: readonly SharedArrayBuffer[];
}

/** Every buffer starts with two cells: this mark of the layout plus the buffer's position, then the forest's token. */
const MARK = 0x646a_0100;
const HEADER_BYTES = 8;

/** The most ids whose cells fit a growable buffer of 4 GiB, which is Node 20's largest. */
export const MAX_CAPACITY = 1_000_000_000;

function checkSupport(operation: string): void {
  if (typeof SharedArrayBuffer === "undefined") {
    throw new Error(
      `${operation}: SharedArrayBuffer is not available. Serve the page over HTTPS or from localhost, with the ` +
        "headers Cross-Origin-Opener-Policy: same-origin and Cross-Origin-Embedder-Policy: require-corp",
    );
  }
  if (!("grow" in SharedArrayBuffer.prototype)) {
    throw new Error(`${operation}: this runtime's SharedArrayBuffer cannot grow; a newer version is needed`);
  }
}

/** The control buffer and the two banks of a new forest. The second bank stays empty until the first reset. */
export function allocate(capacity: number, maxCapacity: number): SharedUnionFind {
  checkSupport("ConcurrentUnionFind");
  const maxByteLength = HEADER_BYTES + 4 * maxCapacity;
  const buffers = [
    new SharedArrayBuffer(4 * CONTROL_CELLS),
    new SharedArrayBuffer(HEADER_BYTES + 4 * capacity, { maxByteLength }),
    new SharedArrayBuffer(HEADER_BYTES, { maxByteLength }),
  ];
  const token = Math.random() * 2 ** 31;
  for (const [position, buffer] of buffers.entries()) headerOf(buffer).set([MARK + position, token]);
  return { buffers };
}

/** Throws a `TypeError` unless `shared` holds the three buffers of one forest, in order. */
export function checkShared(shared: SharedUnionFind): void {
  checkSupport("attach");
  const buffers = shared?.buffers;
  const belongs = (position: number): boolean => {
    const buffer = buffers[position];
    if (!(buffer instanceof SharedArrayBuffer) || buffer.byteLength < HEADER_BYTES) return false;
    if (position === 0 ? buffer.byteLength !== 4 * CONTROL_CELLS : !buffer.growable) return false;
    const [mark, token] = headerOf(buffer);
    return mark === MARK + position && token === headerOf(buffers[0])[1];
  };
  if (!Array.isArray(buffers) || buffers.length !== 3 || ![0, 1, 2].every(belongs)) {
    throw badType("attach", "the argument", "what share() returned", shared);
  }
}

// A header is written once, before the buffer is shared, so plain reads of it race with nothing.
function headerOf(buffer: SharedArrayBuffer): Int32Array {
  return new Int32Array(buffer, 0, 2);
}

/** One handle's window on a growing buffer of cells. */
export class Bank {
  readonly #buffer: SharedArrayBuffer;
  /** Of fixed length and renewed on demand, since a view that tracks the buffer's length is several times slower. */
  #cells: Int32Array;

  constructor(buffer: SharedArrayBuffer) {
    this.#buffer = buffer;
    this.#cells = new Int32Array(buffer, HEADER_BYTES, 0);
  }

  get capacity(): number {
    return (this.#buffer.byteLength - HEADER_BYTES) / 4;
  }

  get maxCapacity(): number {
    return (this.#buffer.maxByteLength - HEADER_BYTES) / 4;
  }

  /** A view of at least `length` cells, which must not be above `maxCapacity`. */
  cover(length: number): Int32Array {
    return length <= this.#cells.length ? this.#cells : this.#renew(length);
  }

  #renew(length: number): Int32Array {
    for (let capacity = this.capacity; capacity < length; capacity = this.capacity) {
      try {
        this.#buffer.grow(HEADER_BYTES + 4 * Math.min(Math.max(length, 2 * capacity), this.maxCapacity));
      } catch (error) {
        // `grow` also refuses when another thread has just grown the buffer further, which is no failure.
        if (this.capacity === capacity) throw error;
      }
    }
    this.#cells = new Int32Array(this.#buffer, HEADER_BYTES, this.capacity);
    return this.#cells;
  }
}
