import { inspect } from "node:util";
import { groupsOf, range, readCases } from "@disjoint/internal/testing";
import { Partition } from "@disjoint/partition";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Clustering, compare } from "../src/index.js";
import { near } from "./cases.js";

const BOUNDED = ["rand", "fowlkesMallows", "normalizedMutualInformation", "homogeneity", "completeness", "vMeasure"];
const ADJUSTED = ["adjustedRand", "adjustedMutualInformation"];
const NAMES = [...BOUNDED, ...ADJUSTED, "mutualInformation", "variationOfInformation", "bCubed", "pairwise"];
const scoresOf = (comparison) => Object.fromEntries(NAMES.map((name) => [name, comparison[name]()]));

test("it gives scikit-learn's scores", () => {
  for (const { predicted, truth, ...scores } of readCases("scores"))
    expect(scoresOf(compare(predicted, truth))).toMatchObject(near(scores));
});

const mean = (values) => values.reduce((a, b) => a + b, 0) / values.length;
const permutations = (list) =>
  list.length < 2
    ? [list]
    : list.flatMap((head, i) => permutations(list.toSpliced(i, 1)).map((rest) => [head, ...rest]));
const entropy = (labels) => mean(labels.map((label) => -Math.log(mean(labels.map((other) => other === label)))));
const information = (p, t) => entropy(p) + entropy(t) - entropy(p.map((label, i) => `${label} ${t[i]}`));
const pairsOf = (p, t) => p.flatMap((_, i) => range(i).map((j) => [p[i] === p[j], t[i] === t[j]]));
const rand = (p, t) => mean(pairsOf(p, t).map(([x, y]) => x === y));
const pairShare = (p, t) =>
  new Set(p).size === p.length ? 1 : mean(pairsOf(p, t).flatMap(([x, y]) => (x ? [y] : [])));
const itemShare = (p, t) =>
  mean(p.map((label, i) => mean(t.filter((_, j) => p[j] === label).map((other) => other === t[i]))));
const harmonic = (a, b) => 2 / (1 / a + 1 / b);

test("each score matches its definition, with chance taken over every shuffle", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(3), fc.nat(4)), { minLength: 2, maxLength: 5 }), (rows) => {
      const [p, t] = [0, 1].map((side) => rows.map((row) => row[side]));
      fc.pre(groupsOf(p).join(" ") !== groupsOf(t).join(" "));
      const adjusted = (score, best) => {
        const chance = mean(permutations(t).map((shuffled) => score(p, shuffled)));
        return (score(p, t) - chance) / (best - chance);
      };
      const [mutual, meanEntropy] = [information(p, t), (entropy(p) + entropy(t)) / 2];
      const [homogeneity, completeness] = [t, p].map((side) => (entropy(side) ? mutual / entropy(side) : 1));
      const parts = (share) => ({ precision: share(p, t), recall: share(t, p), f: harmonic(share(p, t), share(t, p)) });
      const comparison = compare(p, t);
      expect(comparison.bCubed(0.2).f).toBeCloseTo(1 / (0.2 / itemShare(p, t) + 0.8 / itemShare(t, p)), 9);
      expect(scoresOf(comparison)).toEqual(
        near({
          bCubed: parts(itemShare),
          pairwise: parts(pairShare),
          rand: rand(p, t),
          adjustedRand: adjusted(rand, 1),
          fowlkesMallows: Math.sqrt(pairShare(p, t) * pairShare(t, p)),
          mutualInformation: mutual,
          normalizedMutualInformation: mutual / meanEntropy,
          adjustedMutualInformation: adjusted(information, meanEntropy),
          variationOfInformation: 2 * (meanEntropy - mutual),
          homogeneity,
          completeness,
          vMeasure: harmonic(homogeneity, completeness),
        }),
      );
    }),
  );
});

test("scores stay in range, whatever the labels, order or form", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { size: "medium" }), (rows) => {
      const sides = [0, 1].map((side) => rows.map((row) => row[side]));
      const scores = scoresOf(compare(...sides));
      const forms = [
        (labels) => labels.map((label) => `x${6 - label}`).reverse(),
        (labels) => Float64Array.from(labels, (label) => -1e9 * label),
        (labels) => Partition.from(labels),
        (labels, side) => Clustering.fromEntries(side ? labels.entries() : [...labels.entries()].reverse()),
      ];
      for (const form of forms) expect(scoresOf(compare(...sides.map(form)))).toEqual(near(scores));
      const shares = [
        ...BOUNDED.map((name) => scores[name]),
        ...Object.values(scores.bCubed),
        ...Object.values(scores.pairwise),
      ];
      expect(shares.every((score) => score >= 0 && score <= 1)).toBe(true);
    }),
    { numRuns: 100 },
  );
});

test("identical groupings score exactly the best", () => {
  const perfect = { precision: 1, recall: 1, f: 1 };
  const ones = Object.fromEntries([...BOUNDED, ...ADJUSTED].map((name) => [name, 1]));
  for (const labels of [[], [0], [0, 0, 0], range(6), [..."abracadabra"]]) {
    expect(scoresOf(compare(labels, labels))).toMatchObject({
      ...ones,
      bCubed: perfect,
      pairwise: perfect,
      variationOfInformation: 0,
    });
  }
});

test("independent groupings share no negative information", () => {
  for (let side = 2; side < 40; side++) {
    const cells = range(side * (side + 1));
    const information = compare(
      cells.map((i) => i % side),
      cells.map((i) => i % (side + 1)),
    ).mutualInformation();
    expect(information >= 0 && information < 1e-14).toBe(true);
  }
});

test("millions of items neither overflow nor lose precision", () => {
  const n = 4_000_000;
  const labels = (labelOf) => new Int32Array(n).map((_, i) => labelOf(i));
  const halves = compare(
    labels((i) => i % 2),
    labels((i) => i % 4),
  );
  expect(halves.adjustedRand()).toBeCloseTo((n - 4) / (2 * n - 5), 14);
  expect(halves.adjustedMutualInformation()).toBeCloseTo(2 / 3, 6);
  // One true pair, and two predicted.
  const sparse = compare(
    labels((i) => (i < 4 ? i >> 1 : i)),
    labels((i) => (i < 2 ? 0 : i)),
  );
  expect(sparse.adjustedMutualInformation()).toBeCloseTo(2 / 3, 11);
});

test("an item on one side only is an error, a singleton or ignored", () => {
  const forms = [
    [
      Clustering.fromGroups(["abd"], { categories: [undefined] }),
      Clustering.fromGroups(["abc"], { categories: [undefined] }),
      /"d" is missing from truth/,
    ],
    [Partition.parse("0 0 _ 0 _"), Partition.parse("0 0 0 _ _"), /2 is missing from predicted/],
    [[0, 0, undefined, 0], [1, 1, 1], /2 is missing from predicted/],
  ];
  for (const [predicted, truth, error] of forms) {
    expect(() => compare(predicted, truth)).toThrow(error);
    expect(scoresOf(compare(predicted, truth, { missing: "ignore" }))).toEqual(scoresOf(compare("aa", "aa")));
    expect(scoresOf(compare(predicted, truth, { missing: "singleton" }))).toEqual(
      near(scoresOf(compare("aaba", "aaab"))),
    );
  }
  expect(compare("aaa", "a", { missing: "singleton" }).pairwise().precision).toBe(0);
});

test("bad arguments are refused", () => {
  for (const sides of [
    [new Clustering(), Partition.from("a")],
    [new Clustering(), []],
    [null, []],
  ])
    expect(() => compare(...sides)).toThrow(/two Clusterings/);
  expect(() => compare([], [], { missing: "skip" })).toThrow(RangeError);
  for (const alpha of [-0.1, 1.1, Number.NaN, "1"]) expect(() => compare([], []).bCubed(alpha)).toThrow(RangeError);
  expect(inspect(compare("aab", "abc"))).toBe("Comparison(3 items, 2 predicted and 3 true clusters)");
});
