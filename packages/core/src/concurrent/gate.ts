// How `reset` and the other calls keep out of each other's way, without any call but `reset` ever waiting.
//
// There are two banks of cells. A call announces itself in a counter, reads which bank is live and stays on it.
// `reset` waits until the calls announced so far have left, zeroes the idle bank and makes it the live one. A call
// that began during the wait may still be at work on the old bank: it counts as before the reset and shows nowhere,
// and the next reset waits for it before zeroing that bank. All accesses here are atomic, which also orders the plain
// zeroing after every old use of a bank and before every new one.
//
// So that a stream of calls cannot starve a reset, there are two phases of counters. New calls drift to the current
// phase while the other drains. Any call is safe in either, because a reset drains both.

declare const performance: { now(): number };

/** Bit 0 is the current phase and bit 1 the live bank. Cells before this one are `memory.ts`'s. */
const STATE = 2;
/** 1 while a reset runs. Only other resets look at it. */
const RESETTING = 3;
/** Release 0.1 counts its handles here. It has the same layout otherwise, so the two can share a forest. */
export const OLD_HANDLES = 4;
const HANDLES = 5;
/** See `id-count.ts`. */
export const SIZE = 6;
/** Handles spread over stripes of counters, a cache line each, so that threads do not contend to announce. */
const STRIPES = 16;
const LINE = 16;

/** The length of the control array. */
export const CONTROL_CELLS: number = /* @__PURE__ */ counterAt(STRIPES, 0);

function counterAt(stripe: number, phase: number): number {
  return LINE * (1 + stripe) + phase;
}

/** One handle's way in and out of a shared forest. */
export class Gate {
  readonly #control: Int32Array;
  readonly #stripe: number;
  /** The phase that the last call saw. */
  #phase = 0;

  constructor(control: Int32Array) {
    this.#control = control;
    this.#stripe = Atomics.add(control, HANDLES, 1) & (STRIPES - 1);
  }

  /** Announces a call. Returns a ticket for `leave`; its lowest bit is the bank to use. */
  enter(): number {
    const counter = counterAt(this.#stripe, this.#phase);
    Atomics.add(this.#control, counter, 1);
    const state = Atomics.load(this.#control, STATE);
    this.#phase = state & 1;
    return (counter << 1) | (state >> 1);
  }

  leave(ticket: number): void {
    Atomics.sub(this.#control, ticket >> 1, 1);
  }

  /** Waits for the calls under way, has `wipe` zero the idle bank and switches to it. False if time runs out first. */
  switchBanks(timeoutMs: number, wipe: (bank: number) => void): boolean {
    const control = this.#control;
    const deadline = performance.now() + timeoutMs;
    if (!this.#waitFor(deadline, () => Atomics.compareExchange(control, RESETTING, 0, 1) === 0)) return false;
    try {
      const state = Atomics.load(control, STATE);
      if (!this.#drain(deadline, (state & 1) ^ 1)) return false;
      Atomics.store(control, STATE, state ^ 1);
      if (!this.#drain(deadline, state & 1)) return false;
      wipe((state >> 1) ^ 1);
      Atomics.store(control, STATE, state ^ 3);
      return true;
    } finally {
      Atomics.store(control, RESETTING, 0);
    }
  }

  #drain(deadline: number, phase: number): boolean {
    for (let stripe = 0; stripe < STRIPES; stripe++) {
      if (!this.#waitFor(deadline, () => Atomics.load(this.#control, counterAt(stripe, phase)) === 0)) return false;
    }
    return true;
  }

  #waitFor(deadline: number, isDone: () => boolean): boolean {
    for (let maySleep = true; !isDone(); ) {
      if (performance.now() >= deadline) return false;
      try {
        // Nobody notifies: this is a short sleep, which spares `leave` the cost of waking anyone.
        if (maySleep) Atomics.wait(this.#control, RESETTING, 1, 0.1);
      } catch {
        // A browser's main thread may not sleep, so it spins.
        maySleep = false;
      }
    }
    return true;
  }
}
