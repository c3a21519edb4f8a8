import { range } from "@disjoint/internal/testing";
import { expect, test, vi } from "vitest";
import { CONTROL_CELLS, Gate } from "../../src/concurrent/gate.js";

test.each(range(4))("a call holds up a reset from any handle, though that has slept through %i resets", (missed) => {
  const control = new Int32Array(new SharedArrayBuffer(4 * CONTROL_CELLS));
  const resetter = new Gate(control);
  // More handles than there are stripes of counters.
  for (const caller of range(20).map(() => new Gate(control))) {
    caller.leave(caller.enter());
    for (const _ of range(missed)) resetter.switchBanks(0, () => {});
    const [ticket, wipe] = [caller.enter(), vi.fn()];
    expect([resetter.switchBanks(0, wipe), wipe.mock.calls]).toEqual([false, []]);
    caller.leave(ticket);
    expect([resetter.switchBanks(0, wipe), wipe.mock.calls]).toEqual([true, [[1 - (ticket & 1)]]]);
  }
});
