import { inspect } from "node:util";
import { NOT_COUNTS, NOT_INDICES } from "@disjoint/internal/testing";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { ConcurrentUnionFind } from "../../src/index.js";
import { firstDifference, graphsOf, joinedSingly } from "../graphs.js";
import { NaiveSets } from "../model.js";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test("two handles on one growing forest agree with a naive model", () => {
  const operation = fc.constantFrom(..."union union union union unionAll unionAll reset deepCopy".split(" "));
  const pairs = fc.array(fc.tuple(fc.nat(29), fc.nat(29)), { minLength: 1 });
  fc.assert(
    fc.property(fc.array(fc.tuple(operation, pairs, fc.nat(1)), { maxLength: 20, size: "max" }), (steps) => {
      const handlesOn = (sets) => [sets, sets.clone()];
      let handles = handlesOn(new ConcurrentUnionFind({ maxCapacity: 30 }));
      let model = new NaiveSets(30);
      const rootOf = (x) => model.labels.indexOf(model.labels[x]);
      for (const [name, pairs, side] of steps) {
        const [sets, other] = [handles[side], handles[1 - side]];
        const [a, b] = pairs[0];
        expect([other.find(a), other.sameSet(a, b)]).toEqual([rootOf(a), model.sameSet(a, b)]);
        expect(sets.capacity).toBeGreaterThan(Math.max(a, b));
        if (name === "union") {
          expect(sets.union(a, b)).toEqual([Math.min(rootOf(a), rootOf(b)), Math.max(rootOf(a), rootOf(b))]);
          model.union(a, b);
        }
        if (name === "unionAll") expect(sets.unionAll(pairs.flat())).toBe(model.unionAll(pairs));
        if (name === "reset") model = new NaiveSets(30, sets.reset());
        if (name === "deepCopy") {
          handles = handlesOn(sets.deepCopy());
          sets.union(0, 29);
        }
        expect(handles[0].toForest(30).sets()).toEqual(model.sets());
      }
    }),
  );
});

test("a million-element chain in either direction", () => {
  const size = 1_000_000;
  const upward = Int32Array.from({ length: 2 * size - 2 }, (_, i) => (i + 1) >> 1);
  for (const pairs of [upward, upward.toReversed()]) {
    const sets = new ConcurrentUnionFind();
    expect([sets.unionAll(pairs), sets.toForest(size).setCount, sets.find(size - 1)]).toEqual([size - 1, 1, 0]);
  }
});

test.each(Object.keys(graphsOf()))("a large batch agrees with single unions: %s", (shape) => {
  const size = 40_001;
  const pairs = graphsOf(size, 3)[shape]();
  const [sets, expected] = [new ConcurrentUnionFind(), joinedSingly(size, pairs)];
  expect(sets.unionAll(pairs)).toBe(size - expected.setCount);
  expect(firstDifference(sets.toForest(size), expected)).toBe(-1);
});

test("size counts the ids that any call on any handle has named, and not the spare room", () => {
  const sets = ConcurrentUnionFind.withCapacity(3);
  const calls = [
    [(other) => other.find(1), 3],
    [(other) => other.find(3), 4],
    [(other) => other.sameSet(6, 0), 7],
    [(other) => other.union(0, 8), 9],
    [(other) => other.unionAll([12, 1]), 13],
    [(other) => other.unionAll([]), 13],
    [(other) => other.toForest(40), 13],
    [(other) => other.reset(), 13],
    [(other) => other.union(2, 13), 14],
  ];
  for (const [call, size] of calls) {
    call(sets.clone());
    expect([sets.size, sets.toForest().size, sets.deepCopy().size]).toEqual([size, size, size]);
  }
  expect(sets.capacity).toBeGreaterThan(14);
});

test("beside a handle that keeps no count, size is the capacity, so that no id is left out", () => {
  const sets = new ConcurrentUnionFind();
  const [control, bank] = sets.share().buffers;
  // What release 0.1 does on `attach`, and then on `union(8, 9)`.
  Atomics.add(new Int32Array(control), 4, 1);
  bank.grow(8 + 4 * 10);
  new Int32Array(bank, 8)[9] = 1;
  expect([sets.size, sets.toForest().setCount]).toEqual([10, 9]);
});

test("toForest takes the size, or any part of the ids", () => {
  const sets = ConcurrentUnionFind.withCapacity(4);
  sets.unionAll([1, 3, 3, 2]);
  expect([sets.toForest().sets(), sets.toForest(3).sets()]).toEqual([
    [[0], [1, 2, 3]],
    [[0], [1, 2]],
  ]);
  sets.reset();
  expect([sets.capacity, sets.toForest().setCount]).toEqual([4, 4]);
});

test("a small forest takes little memory", () => {
  const { buffers } = ConcurrentUnionFind.withCapacity(10).share();
  expect(buffers.reduce((sum, buffer) => sum + buffer.byteLength, 0)).toBeLessThan(2048);
});

test("a bad argument throws and changes nothing", () => {
  const sets = new ConcurrentUnionFind({ capacity: 2, maxCapacity: 64 });
  for (const bad of [...NOT_INDICES, 64]) {
    expect(() => sets.find(bad)).toThrow(RangeError);
    expect(() => sets.union(40, bad)).toThrow(RangeError);
    expect(() => sets.sameSet(bad, 40)).toThrow(RangeError);
    expect(() => sets.unionAll([0, 1, 40, bad])).toThrow(RangeError);
    expect(() => sets.deepCopy().find(bad)).toThrow(RangeError);
  }
  for (const bad of [...NOT_COUNTS, 2 ** 31]) {
    expect(() => ConcurrentUnionFind.withCapacity(bad)).toThrow(RangeError);
    expect(() => new ConcurrentUnionFind({ maxCapacity: bad })).toThrow(RangeError);
    expect(() => sets.toForest(bad)).toThrow(RangeError);
  }
  for (const timeoutMs of [-1, Number.NaN, "5"]) expect(() => sets.reset({ timeoutMs })).toThrow(RangeError);
  expect(() => new ConcurrentUnionFind({ capacity: 9, maxCapacity: 8 })).toThrow(RangeError);
  expect(sets.toForest().sets()).toEqual([[0], [1]]);
  // A call that threw has left the gate, or this would time out.
  sets.reset({ timeoutMs: 0 });
});

test("attach takes only what share made", () => {
  const [one, another] = [new ConcurrentUnionFind(), new ConcurrentUnionFind()];
  const [control, first, second] = one.share().buffers;
  const forgeries = [
    [control, second, first],
    [control, first, another.share().buffers[2]],
    [control, first, second.slice()],
    [control, first],
    [new SharedArrayBuffer(control.byteLength), first, second],
    [new ArrayBuffer(8), first, second],
  ].map((buffers) => ({ buffers }));
  for (const bad of [undefined, null, {}, one, control, JSON.parse(JSON.stringify(one.share())), ...forgeries]) {
    expect(() => ConcurrentUnionFind.attach(bad)).toThrow(/what share\(\) returned/);
  }
  ConcurrentUnionFind.attach(structuredClone(one.share())).union(3, 4);
  expect(one.find(4)).toBe(3);
});

test("losing the race to grow is no failure, but running out of memory is", () => {
  const sets = new ConcurrentUnionFind();
  const { grow } = SharedArrayBuffer.prototype;
  const spy = vi.spyOn(SharedArrayBuffer.prototype, "grow").mockImplementationOnce(function (bytes) {
    grow.call(this, 2 * bytes);
    grow.call(this, bytes);
  });
  expect(sets.union(9, 5)).toEqual([5, 9]);
  spy.mockImplementationOnce(() => new ArrayBuffer(-1));
  expect(() => sets.find(999)).toThrow(RangeError);
  expect(sets.size).toBe(10);
});

test("without SharedArrayBuffer the package loads, and the constructor names the headers", async () => {
  vi.stubGlobal("SharedArrayBuffer", undefined);
  vi.resetModules();
  const core = await import("../../src/index.js");
  expect(() => new core.ConcurrentUnionFind()).toThrow(/Cross-Origin-Opener-Policy.*Cross-Origin-Embedder-Policy/);
});

test("a SharedArrayBuffer that cannot grow is refused in words", () => {
  vi.stubGlobal("SharedArrayBuffer", class {});
  expect(() => new ConcurrentUnionFind()).toThrow(/cannot grow/);
  vi.unstubAllGlobals();
});

test("it prints briefly", () => {
  expect(inspect(new ConcurrentUnionFind({ capacity: 2, maxCapacity: 9 }))).toBe(
    "ConcurrentUnionFind(capacity 2 of 9)",
  );
});
