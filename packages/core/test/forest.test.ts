import { inspect } from "node:util";
import { ascending, groupsOf, NOT_COUNTS, NOT_INDICES, range, seededRandom } from "@disjoint/internal/testing";
import fc from "fast-check";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { bulkUnion } from "../src/bulk-union.js";
import { DisjointSetForest } from "../src/index.js";
import { kernelUnion } from "../src/kernel.js";
import * as trees from "../src/trees.js";
import { firstDifference, graphsOf, joinedSingly } from "./graphs.js";
import { NaiveSets } from "./model.js";

vi.mock("../src/trees.js", async (original) => {
  const actual = await original();
  return { ...actual, labelSets: vi.fn(actual.labelSets) };
});

vi.mock("../src/kernel.js", { spy: true });
vi.mock("../src/bulk-union.js", { spy: true });

/** The longest path to a root. `labels` is made to hand over the cells in place of walking them. */
function depthOf(forest) {
  trees.labelSets.mockImplementationOnce((cells) => cells);
  const cells = forest.labels();
  let deepest = 0;
  for (let x = 0; x < forest.size; x++) {
    let depth = 0;
    for (let at = x; cells[at] >= 0; at = cells[at]) depth++;
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

const pair = fc.tuple(fc.nat(), fc.nat());
const step = fc.record({
  operation: fc.constantFrom("union", "union", "unionAll", "bulk", "unionWith", "add", "members", "clone", "reset"),
  pairs: fc.array(pair, { minLength: 1, maxLength: 8 }),
});

describe.each(["WebAssembly", "JavaScript"])("with the bulk loops in %s", (engine) => {
  beforeEach(() => {
    for (const spy of [kernelUnion, bulkUnion]) spy.mockReset();
    if (engine === "JavaScript") kernelUnion.mockReturnValue(undefined);
  });

  test("any sequence of calls agrees with a naive model", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 40 }), fc.array(step, { maxLength: 25, size: "max" }), (size, steps) => {
        let forest = new DisjointSetForest(size);
        let model = new NaiveSets(size);
        for (const { operation, pairs: raw } of steps) {
          const pairs = raw.map((ends) => ends.map((x) => x % forest.size));
          const [a, b] = pairs[0];
          if (operation === "union") expect(forest.union(a, b)).toBe(model.union(a, b));
          if (operation === "unionAll") expect(forest.unionAll(pairs.flat())).toBe(model.unionAll(pairs));
          if (operation === "bulk") {
            expect(forest.unionAll(Int32Array.from(range(300).flatMap(() => pairs.flat())))).toBe(
              model.unionAll(pairs),
            );
          }
          if (operation === "unionWith") {
            const other = new DisjointSetForest(forest.size + 1);
            other.union(a, forest.size);
            other.unionAll(pairs.flat());
            model.add(1);
            model.unionAll([[a, forest.size], ...pairs]);
            forest.unionWith(other);
          }
          if (operation === "add") {
            expect(forest.add(a % 4)).toBe(model.labels.length);
            model.add(a % 4);
          }
          if (operation === "members") {
            expect(ascending(forest.members(a))).toEqual(model.sets().find((set) => set.includes(a)));
          }
          if (operation === "clone") {
            const original = forest;
            forest = forest.clone();
            original.reset();
          }
          if (operation === "reset") {
            forest.reset();
            model = new NaiveSets(forest.size);
          }
          expect(forest.staticFind(b)).toBe(forest.find(b));
          expect(forest.sameSet(a, b)).toBe(model.sameSet(a, b));
          expect(forest.sizeOf(a)).toBe(model.sets().find((set) => set.includes(a)).length);
          expect([forest.setCount, forest.clone().sets()]).toEqual([model.sets().length, model.sets()]);
        }
        for (const set of model.sets()) expect(ascending(forest.members(set[0]))).toEqual(set);
      }),
    );
  });

  test("large batches agree with single unions, on a forest that already has some", () => {
    fc.assert(
      fc.property(fc.nat(1e6), fc.integer({ min: 200, max: 4000 }), fc.nat(100), (seed, size, percent) => {
        const random = seededRandom(seed);
        const pairs = Int32Array.from({ length: 2 * size }, () => random() * size);
        const earlier = Int32Array.from({ length: 2 * Math.floor((size * percent) / 200) }, () => random() * size);
        const [bulk, single] = [new DisjointSetForest(size), new DisjointSetForest(size)];
        for (const forest of [bulk, single]) forest.unionAll(earlier);
        const merges = range(size).filter((i) => single.union(pairs[2 * i], pairs[2 * i + 1])).length;
        const stateOf = (forest) => `${forest.labels()} ${range(size).map((x) => forest.sizeOf(x))}`;
        expect([bulk.unionAll(pairs), stateOf(bulk)]).toEqual([merges, stateOf(single)]);
      }),
    );
  });

  test.each(Object.keys(graphsOf()))("a graph of many chunks agrees with single unions: %s", (shape) => {
    for (const size of [20_001, 70_000]) {
      const { sparse, [shape]: graph } = graphsOf(size, size);
      const pairs = graph();
      for (const earlier of [[], sparse().subarray(0, 20_000)]) {
        const [forest, expected] = [joinedSingly(size, earlier), joinedSingly(size, earlier, pairs)];
        expect(forest.setCount - forest.unionAll(pairs)).toBe(expected.setCount);
        expect([depthOf(forest), firstDifference(forest, expected)]).toEqual([1, -1]);
      }
    }
    expect(bulkUnion).toHaveBeenCalledTimes(engine === "JavaScript" ? 4 : 0);
  });

  test("a bad element anywhere in a large batch changes nothing", () => {
    const forest = joinedSingly(50_000, [1, 2]);
    const pairs = graphsOf(50_000, 1).grid();
    for (const position of [0, 32_767, 32_768, pairs.length - 1]) {
      for (const bad of [-1, 50_000, 2 ** 31 - 1, -(2 ** 31)]) {
        expect(() => forest.unionAll(pairs.with(position, bad))).toThrow(`pairs[${position}] must be`);
      }
    }
    expect(firstDifference(forest, joinedSingly(50_000, [1, 2]))).toBe(-1);
  });

  test("a batch may be part of a larger, shared buffer, and end in a chunk of one pair", () => {
    const pairs = new Int32Array(new SharedArrayBuffer(200_000), 12, 32_770);
    pairs.set([4, 2], 32_768);
    // What a refused batch leaves in the kernel's memory is no part of the next.
    expect(() => new DisjointSetForest(5).unionAll(new Int32Array(32_768).fill(9))).toThrow(RangeError);
    const forest = new DisjointSetForest(5);
    expect([forest.unionAll(pairs), forest.sameSet(2, 4)]).toEqual([1, true]);
    expect(forest.unionAll(new Int32Array(258))).toBe(0);
    expect(bulkUnion).toHaveBeenCalledTimes(engine === "JavaScript" ? 3 : 1);
  });

  describe("trees stay shallow", () => {
    const size = 1_000_000;
    const chains = { upward: (i) => [i, i + 1], downward: (i) => [size - 1 - i, size - 2 - i] };

    test.each(Object.entries(chains))("on a million-element chain, %s", (_name, link) => {
      const pairs = Int32Array.from({ length: 2 * size - 2 }, (_, i) => link(i >> 1)[i & 1]);
      const [single, bulk, batched] = range(3).map(() => new DisjointSetForest(size));
      for (let i = 0; i < pairs.length; i += 2) single.union(pairs[i], pairs[i + 1]);
      bulk.unionAll(pairs);
      for (let i = 0; i < pairs.length; i += 1000) batched.unionAll(pairs.subarray(i, i + 1000));
      for (const forest of [single, bulk, batched]) {
        expect([depthOf(forest), forest.setCount, forest.members(5).length]).toEqual([1, 1, size]);
      }
    });

    test("equal sets make the deepest trees, which find shortens and staticFind does not", () => {
      const forest = new DisjointSetForest(1024);
      for (let width = 1; width < 1024; width *= 2)
        for (let x = 0; x < 1024; x += 2 * width) forest.union(x, x + width);
      for (const x of range(1024)) forest.staticFind(x);
      expect(depthOf(forest)).toBe(10);
      for (const x of range(1024)) forest.find(x);
      expect(depthOf(forest)).toBeLessThanOrEqual(2);
    });
  });
});

test("labels of any kind group as Map keys do, and round-trip", () => {
  const odd = fc.constantFrom(
    Number.NaN,
    -0,
    0.5,
    2 ** 53,
    -(2 ** 53) + 1,
    1e9,
    2 ** 31 - 1,
    2 ** 31,
    -(2 ** 31),
    2 ** 32,
    1n,
    "1",
    undefined,
  );
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.integer({ min: -3, max: 12 }), odd)), (labels) => {
      const forest = DisjointSetForest.fromLabels(labels);
      const groups = groupsOf(labels);
      expect([forest.sets(), forest.setCount]).toEqual([groups, groups.length]);
      expect(groups.map(([first]) => forest.sizeOf(first))).toEqual(groups.map((group) => group.length));
      expect(groups.map(([first]) => forest.labels()[first])).toEqual(range(groups.length));
      expect(DisjointSetForest.fromLabels(forest.labels()).sets()).toEqual(groups);
    }),
  );
});

test("unionWith takes a forest from another copy of the package", async () => {
  const other = (await import("../dist/index.js")).DisjointSetForest.fromLabels("aba");
  const forest = new DisjointSetForest(1);
  forest.unionWith(other);
  expect(forest.sets()).toEqual([[0, 2], [1]]);
});

test("a bad argument throws and changes nothing", () => {
  const forest = DisjointSetForest.fromLabels([0, 0, 1, 2]);
  for (const bad of [...NOT_INDICES, 4]) {
    for (const name of ["find", "staticFind", "sizeOf", "members"]) expect(() => forest[name](bad)).toThrow(RangeError);
    for (const name of ["union", "sameSet"]) {
      expect(() => forest[name](2, bad)).toThrow(RangeError);
      expect(() => forest[name](bad, 2)).toThrow(new RegExp(`^${name}: .* from 0 to 3`));
    }
    expect(() => forest.unionAll([2, 3, 0, bad])).toThrow(/pairs\[3]/);
  }
  for (const bad of [-1, 4, 2 ** 31 - 1, -(2 ** 31)]) {
    expect(() => forest.unionAll(Int32Array.of(2, 3, bad, 0))).toThrow(/pairs\[2]/);
    expect(() => forest.unionAll(Int32Array.of(2, 3, 0, bad))).toThrow(/pairs\[3]/);
  }
  for (const bad of [...NOT_COUNTS, 2 ** 31]) expect(() => new DisjointSetForest(bad)).toThrow(RangeError);
  for (const bad of [...NOT_COUNTS, 2 ** 31 - 4]) expect(() => forest.add(bad)).toThrow(RangeError);
  expect(() => forest.unionAll([2, 3, 0])).toThrow(/even length/);
  expect(() => new DisjointSetForest().unionAll(Int32Array.of(0, 0))).toThrow(RangeError);
  expect(forest.sets()).toEqual([[0, 1], [2], [3]]);
});

test("spare room is not an element", () => {
  const forest = new DisjointSetForest();
  forest.add();
  expect(() => forest.find(1)).toThrow(RangeError);
});

test("it prints briefly", () => {
  expect(inspect(DisjointSetForest.fromLabels([7, 7, 8]))).toBe("DisjointSetForest(3 in 2 sets) {0, 1} {2}");
  expect(inspect(new DisjointSetForest(1000))).toBe("DisjointSetForest(1000 in 1000 sets)");
});
