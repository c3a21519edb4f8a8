import { isCollected } from "@disjoint/internal/testing";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.unstubAllGlobals());

const { Module, Instance } = WebAssembly;

/** A new copy of the package, in a runtime with this `WebAssembly`. */
async function forestUnder(api) {
  vi.stubGlobal("WebAssembly", api);
  vi.resetModules();
  return (await import("../src/index.js")).DisjointSetForest;
}

const chain = (size) => Int32Array.from({ length: 2 * size - 2 }, (_, i) => (i + 1) >> 1);

const refusing = (error) =>
  vi.fn(
    class {
      constructor() {
        throw error;
      }
    },
  );

test.each([
  ["absent", undefined],
  ["forbidden", { Module: refusing(new WebAssembly.CompileError("refused by the page's policy")), Instance }],
  ["out of address space", { Module, Instance: refusing(new RangeError("Out of memory")) }],
  [
    "out of memory",
    {
      Module,
      Instance: class {
        exports = { reserve: () => 0 };
      },
    },
  ],
])("unionAll works where WebAssembly is %s", async (_name, api) => {
  const Forest = await forestUnder(api);
  for (const forest of [new Forest(500), new Forest(500)]) {
    expect([forest.unionAll(chain(400)), forest.sizeOf(7)]).toEqual([399, 400]);
  }
});

test("a page that forbids compiling is asked once, but a lack of memory may pass", async () => {
  const [forbidden, full] = [refusing(new Error("forbidden")), refusing(new RangeError("Out of memory"))];
  for (const api of [{ Module: forbidden }, { Module, Instance: full }]) {
    const Forest = await forestUnder(api);
    for (const forest of [new Forest(500), new Forest(500)]) forest.unionAll(chain(500));
  }
  expect([forbidden.mock.calls.length, full.mock.calls.length]).toEqual([1, 2]);
});

test("the kernel declines a forest that 4 GiB cannot hold", async () => {
  const { BINARY } = await import("../kernel/dist/binary.js");
  const { reserve } = new Instance(new Module(new Uint8Array(BINARY))).exports;
  expect([2 ** 31 - 1, 2 ** 30, 1000].map((size) => reserve(size))).toEqual([0, 0, 1]);
});

test("a small scratch memory is used again, and none outlives a collection", async () => {
  const memories = [];
  class Watched extends Instance {
    constructor(module) {
      super(module);
      memories.push(new WeakRef(this.exports.memory));
    }
  }
  const Forest = await forestUnder({ Module, Instance: Watched });
  const forests = [500, 90_000, 700, 2_100_000].map((size) => new Forest(size));
  for (const forest of forests) forest.unionAll(chain(forest.size));
  expect(memories).toHaveLength(2);
  for (const memory of memories) expect(await isCollected(memory)).toBe(true);
  expect(forests.map((forest) => forest.setCount)).toEqual([1, 1, 1, 1]);
});
