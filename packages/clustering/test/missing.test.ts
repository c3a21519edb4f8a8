import { range } from "@disjoint/internal/testing";
import { Partition } from "@disjoint/partition";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Clustering, clusterPairs, compare } from "../src/index.js";
import { near, someClustering, throughJson } from "./cases.js";

const itemsOf = (clustering) => clustering.groups().flat();
const sum = (values) => values.reduce((a, b) => a + b, 0);
const ratio = (part, whole) => (whole === 0 ? 1 : part / whole);

/** One half of both scores, item by item: each of `items` against its cluster on `side`, or alone. */
function half(items, side, other, absentEarns) {
  const rows = items.map((item) => {
    const cluster = side.groups().find((group) => group.includes(item)) ?? [item];
    const partners = cluster.filter((member) => member !== item && other.areTogether(item, member)).length;
    const isOnBoth = side.containsItem(item) && other.containsItem(item);
    return { share: (partners + (isOnBoth ? 1 : absentEarns)) / cluster.length, partners, all: cluster.length - 1 };
  });
  const total = (name) => sum(rows.map((row) => row[name]));
  return { bCubed: ratio(total("share"), items.length), pairwise: ratio(total("partners"), total("all")) };
}

test.each(["sample", "penalize"])("%s matches its definition, for clusterings and for labels", (missing) => {
  fc.assert(
    fc.property(someClustering(11), someClustering(11), (predicted, truth) => {
      fc.pre(missing === "penalize" || itemsOf(truth).some((item) => predicted.containsItem(item)));
      const isSample = missing === "sample";
      const precision = half(itemsOf(isSample ? truth : predicted), predicted, truth, Number(isSample));
      const recall = half(itemsOf(truth), truth, predicted, Number(isSample));
      const score = (name) => ({
        precision: precision[name],
        recall: recall[name],
        f: 2 / (1 / precision[name] + 1 / recall[name]),
      });
      const size = new Set([...itemsOf(truth), ...(isSample ? [] : itemsOf(predicted))]).size;
      const labels = [predicted, truth].map((side) => range(12).map((item) => side.getCategory(item)));
      for (const sides of [[predicted, truth], labels]) {
        const comparison = compare(...sides, { missing });
        expect(comparison.toJSON()).toEqual(near({ bCubed: score("bCubed"), pairwise: score("pairwise") }));
        expect(comparison.size).toBe(size);
      }
    }),
    { numRuns: 200 },
  );
});

test("with truth for a few clusters, only a sample sees both over- and under-merging", () => {
  const truth = Clustering.fromGroups(["ab"]);
  const scoresUnder = (missing) =>
    [["a", "b", ..."wxyz"], ["ab", "wx", "yz"], ["abwxyz"]].map((groups) =>
      compare(Clustering.fromGroups(groups), truth, { missing }).bCubed().f.toFixed(2),
    );
  expect(["sample", "singleton", "ignore"].map(scoresUnder).join(" ")).toBe(
    "0.67,1.00,0.50 0.91,0.80,0.36 0.67,1.00,1.00",
  );
});

test.each(["sample", "penalize"])("under %s the other scores throw, even on the same items", (missing) => {
  const { bCubed, pairwise, ...others } = compare("ab", "ab").toJSON();
  const comparison = compare("ab", "ab", { missing });
  expect([Object.keys(others).length, comparison.toJSON()]).toEqual([10, { bCubed, pairwise }]);
  for (const name of [...Object.keys(others), "pairCounts"]) {
    expect(() => comparison[name]()).toThrow(`${name}: with missing set to "${missing}"`);
  }
});

test("sides that hold items but share none are refused where nothing would be scored against them", () => {
  const [numbers, texts] = [clusterPairs([[1, 2]]), clusterPairs([["1", "2"]])];
  for (const missing of ["ignore", "sample"]) {
    expect(() => compare(numbers, texts, { missing })).toThrow(/none in common; .* with 1 and truth with "1"/);
    expect(() => compare([0], [undefined, 0], { missing })).toThrow(RangeError);
    expect(compare(numbers, new Clustering(), { missing }).size).toBe(0);
  }
  const nothingRight = compare(numbers, texts, { missing: "penalize" });
  for (const alpha of [0, 0.5, 1]) expect(nothingRight.bCubed(alpha)).toEqual({ precision: 0, recall: 0, f: 0 });
});

test("pairCounts and overlaps match a count by hand, and toJSON has every score", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(7, 2 ** 31, "b", null), fc.nat(3)), { size: "medium" }), (rows) => {
      const comparison = compare(...[0, 1].map((side) => rows.map((row) => row[side])));
      const kinds = rows.flatMap(([p, t], i) => rows.slice(0, i).map(([q, u]) => 2 * (p === q) + (t === u)));
      const [neither, truthOnly, predictedOnly, both] = range(4).map((k) =>
        BigInt(kinds.filter((x) => x === k).length),
      );
      expect([comparison.size, comparison.pairCounts()]).toEqual([
        rows.length,
        { both, predictedOnly, truthOnly, neither },
      ]);
      const overlaps = [...new Set(rows.map(([p]) => p))].flatMap((predicted) => {
        const labels = rows.filter(([p]) => p === predicted).map(([, t]) => t);
        return [...new Set(labels)].map((truth) => ({
          predicted,
          truth,
          count: labels.filter((t) => t === truth).length,
        }));
      });
      expect(comparison.overlaps()).toEqual(overlaps.sort((a, b) => b.count - a.count));
      for (const [name, score] of Object.entries(throughJson(comparison))) expect(score).toEqual(comparison[name]());
    }),
  );
});

test("overlaps name categories, and leave the side that lacks an item unnamed", () => {
  const sides = [
    Clustering.fromGroups(["x", "ab"], { categories: "PQ" }),
    Clustering.fromGroups(["aby"], { categories: "T" }),
  ];
  const under = (missing) =>
    compare(...sides, { missing })
      .overlaps()
      .map(({ predicted = "-", truth = "-", count }) => `${predicted}${truth}${count}`);
  expect(["singleton", "ignore", "sample", "penalize"].map(under).join(" ")).toBe("QT2,P-1,-T1 QT2 QT2,-T1 QT2");
});

test("a partition compares with an array of labels, either way round", () => {
  const [partition, labels] = [Partition.parse("0 0 1 _"), ["x", "y", "y"]];
  expect(compare(partition, labels).toJSON()).toEqual(compare("aab", "abb").toJSON());
  expect(compare(labels, partition).overlaps()[2]).toEqual({ predicted: "y", truth: 1, count: 1 });
});

test("overlaps keep the labels that the arrays had when they were compared", () => {
  const sides = [Int32Array.of(4), ["x"]];
  const comparison = compare(...sides);
  for (const side of sides) side.fill(0);
  expect(comparison.overlaps()).toEqual([{ predicted: 4, truth: "x", count: 1 }]);
});
