// Runs synchronous functions as if they were threads, one shared access at a time.
//
// A function cannot be suspended, so each step runs it again from the top: its earlier accesses are answered from a
// record, the next one is real, and the one after that throws to stop it.

const STOP = Symbol("stop");

export class Scheduler {
  /** The number of shared accesses so far. */
  time = 0;
  #thread;

  /**
   * `random` picks the interleaving. With `staleReads`, a plain read may see any value written since the run began.
   * With `plainLink`, compare-and-swap becomes a plain write: the fault that these tests must be able to find.
   */
  constructor(random, { staleReads = false, plainLink = false } = {}) {
    Object.assign(this, { random, staleReads, plainLink });
  }

  /** A stand-in for an `Int32Array` whose every access is a step. */
  array(values) {
    const histories = values.map((value) => [value]);
    return new Proxy(histories, {
      get: (_, key) => {
        if (key === "histories") return histories;
        return this.step(() => (this.staleReads ? this.#pick(histories[key]) : histories[key].at(-1)));
      },
      set: (_, key, value) => this.step(() => histories[key].push(value) > 0),
    });
  }

  /** A stand-in for `Atomics`, over the arrays above. */
  get atomics() {
    const update = (array, index, change) =>
      this.step(() => {
        const history = array.histories[index];
        const old = history.at(-1);
        if (change(old) !== old) history.push(change(old));
        return old;
      });
    return {
      load: (array, index) => update(array, index, (old) => old),
      store: (array, index, value) => update(array, index, () => value),
      add: (array, index, value) => update(array, index, (old) => old + value),
      sub: (array, index, value) => update(array, index, (old) => old - value),
      wait: () => "timed-out",
      compareExchange: (array, index, expected, value) => {
        if (!this.plainLink || value === expected)
          return update(array, index, (old) => (old === expected ? value : old));
        update(array, index, () => value);
        return expected;
      },
    };
  }

  /** Runs `action` exactly once, as one indivisible step of the current thread. */
  step(action) {
    const thread = this.#thread;
    if (!thread) return action();
    if (thread.position < thread.record.length) return thread.record[thread.position++];
    if (thread.hasMoved) throw STOP;
    thread.hasMoved = true;
    this.time++;
    thread.record.push(action());
    return thread.record[thread.position++];
  }

  /** Interleaves `bodies` to their ends, in bursts of random length, and returns their results. */
  run(bodies) {
    const threads = bodies.map((body) => ({ body, record: [], done: false }));
    const stay = this.random();
    for (let live = threads, thread = null; live.length > 0; live = live.filter(({ done }) => !done)) {
      if (!thread || thread.done || this.random() > stay) thread = this.#pick(live);
      this.#thread = Object.assign(thread, { position: 0, hasMoved: false });
      try {
        thread.result = thread.body();
        thread.done = true;
      } catch (error) {
        if (error !== STOP) throw error;
      } finally {
        this.#thread = undefined;
      }
    }
    return threads.map(({ result }) => result);
  }

  #pick(choices) {
    return choices[Math.floor(this.random() * choices.length)];
  }
}
