import { createRequire } from "node:module";
import { inspect } from "node:util";
import { DisjointSetForest } from "@disjoint/core";
import { ascending, NOT_INDICES, range, replayCases } from "@disjoint/internal/testing";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { Partition } from "../src/index.js";

const sample = () => Partition.from("AAABBAACAC");
const listsOf = (partition) => partition.subsets().map((subset) => subset.items());

test("it gives dahl-partition's answers", () => {
  replayCases("partition", () => {
    let partition = new Partition(0);
    const edits =
      "add addWithIndex remove removeWithIndex transfer transferWithIndex newSubset canonicalize canonicalizeByPermutation";
    return {
      ...Object.fromEntries(edits.split(" ").map((name) => [name, (...args) => void partition[name](...args)])),
      new(nItems) {
        partition = new Partition(nItems);
      },
      state: () => [
        `${partition}`,
        partition.nSubsets,
        partition.subsetsAreExhaustive(),
        partition.subsetsAreNonempty(),
      ],
      paired: (a, b) => partition.paired(a, b),
      popItem: (subset) => partition.popItem(subset),
      popSubset: () => partition.popSubset() !== undefined,
      removeCleanAndRelabel(item) {
        const onRelabel = vi.fn();
        partition.removeCleanAndRelabel(item, onRelabel);
        return onRelabel.mock.lastCall;
      },
    };
  });
});

describe("the behaviour that dahl-partition documents", () => {
  test("construction", () => {
    expect([`${new Partition(10)}`, new Partition(10).nSubsets]).toEqual(["_ _ _ _ _ _ _ _ _ _", 0]);
    expect([`${sample()}`, sample().nItems, sample().nSubsets]).toEqual(["0 0 0 1 1 0 0 2 0 2", 10, 3]);
    for (const labels of [[..."aaattaawaw"], [2, 2, 2, 5, 5, 2, 2, 7, 2, 7]])
      expect(Partition.from(labels).equals(sample())).toBe(true);
    expect([Partition.oneSubset(3), Partition.singletonSubsets(3)].map(String)).toEqual(["0 0 0", "0 1 2"]);
  });

  test("adding and canonicalizing", () => {
    expect(`${new Partition(3).add(1).addWithIndex(2, 0)}`).toBe("_ 0 0");
    const partition = new Partition(3).add(1).add(0);
    expect([`${partition}`, `${partition.canonicalize()}`]).toEqual(["1 0 _", "0 1 _"]);
    const full = new Partition(3).add(1).add(2).add(0);
    expect([`${full}`, `${full.canonicalizeByPermutation([0, 2, 1])}`, `${full.canonicalize()}`]).toEqual([
      "2 0 1",
      "0 2 1",
      "0 1 2",
    ]);
  });

  test("removing", () => {
    const byIndex = sample().removeWithIndex(1, 0).removeWithIndex(4, 1).removeWithIndex(3, 1);
    for (const partition of [sample().remove(1).remove(4).remove(3), byIndex]) {
      expect([`${partition}`, partition.nSubsets]).toEqual(["0 _ 0 _ _ 0 0 2 0 2", 3]);
      expect([`${partition.canonicalize()}`, partition.nSubsets]).toEqual(["0 _ 0 _ _ 0 0 1 0 1", 2]);
    }
    expect(`${[1, 4, 3].reduce((partition, item) => partition.removeCleanAndRelabel(item), sample())}`).toBe(
      "0 _ 0 _ _ 0 0 1 0 1",
    );
    expect(sample().popItem(1)).toBe(4);
  });

  test("empty subsets", () => {
    const partition = sample();
    partition.newSubset();
    expect([partition.nSubsets, partition.subsetsAreNonempty()]).toEqual([4, false]);
    expect([partition.popSubset().isEmpty, partition.popSubset(), partition.subsetsAreNonempty()]).toEqual([
      true,
      undefined,
      true,
    ]);
  });
});

test("any sequence of edits agrees with lists of items", () => {
  const names =
    "add add addWithIndex addWithIndex remove clean transfer transferWithIndex popItem popSubset sort canonicalize clone";
  const steps = fc.array(fc.tuple(fc.constantFrom(...names.split(" ")), fc.nat(7), fc.nat()), {
    maxLength: 60,
    size: "max",
  });
  fc.assert(
    fc.property(steps, (steps) => {
      let [partition, lists] = [new Partition(8), []];
      const labelOf = (item) => lists.findIndex((list) => list.includes(item));
      for (const [name, item, pick] of steps) {
        const [from, to] = [labelOf(item), pick % lists.length];
        const leave = () => lists[from].splice(lists[from].indexOf(item), 1);
        const edits = {
          add: from < 0 && (() => [partition.add(item), lists.push([item])]),
          addWithIndex: from < 0 && to >= 0 && (() => [partition.addWithIndex(item, to), lists[to].push(item)]),
          remove: from >= 0 && (() => [partition.remove(item), leave()]),
          transfer: from >= 0 && (() => [partition.transfer(item), lists.push(leave())]),
          transferWithIndex:
            from >= 0 && (() => [partition.transferWithIndex(item, from, to), lists[to].push(...leave())]),
          popItem: to >= 0 && (() => expect(partition.popItem(to)).toBe(lists[to].pop())),
          popSubset: () =>
            expect(partition.popSubset()?.items()).toEqual(lists.at(-1)?.length === 0 ? lists.pop() : undefined),
          sort: to >= 0 && (() => [partition.cleanSubset(to), lists.splice(to, 1, ascending(lists[to]))]),
          clean() {
            if (from < 0) return;
            partition.removeCleanAndRelabel(...leave());
            if (lists[from].length === 0) lists = lists.with(from, lists.at(-1)).slice(0, -1);
          },
          canonicalize() {
            partition.canonicalize();
            lists = lists.filter((list) => list.length > 0).sort((a, b) => Math.min(...a) - Math.min(...b));
          },
          clone() {
            const original = partition;
            partition = partition.clone();
            original.canonicalizeByPermutation(range(8).reverse()).newSubset();
          },
        };
        if (edits[name]) edits[name]();
        const labels = range(8).map((x) => (labelOf(x) < 0 ? undefined : labelOf(x)));
        expect([listsOf(partition), partition.labels(), partition.labelOf(item)]).toEqual([
          lists,
          labels,
          labels[item],
        ]);
        expect(partition.paired(item, pick % 8)).toBe(labelOf(item) >= 0 && labelOf(item) === labelOf(pick % 8));
        expect(partition.subsetsAreExhaustive()).toBe(!labels.includes(undefined));
        expect(lists.map((_, label) => partition.subset(label).items())).toEqual(lists);
        expect(partition.subsetOf(item)?.items()).toEqual(lists[labels[item]]);
        expect(partition.subsets().map((subset) => subset.contains(item))).toEqual(
          lists.map((list) => list.includes(item)),
        );
      }
      expect(listsOf(Partition.fromSubsets(lists, 8))).toEqual(lists);
      const restored = Partition.fromJSON(JSON.parse(JSON.stringify(partition)));
      expect([listsOf(restored), restored.labels()]).toEqual([lists, partition.labels()]);
      expect(Partition.parse(`${partition}`).labels()).toEqual(partition.labels());
    }),
  );
});

test("a view follows its subset, and stays empty once that is dropped", () => {
  const partition = Partition.from("abb");
  const [dropped, moved] = partition.subsets();
  partition.removeCleanAndRelabel(0);
  expect([dropped.contains(0), partition.subsets()[0] === moved]).toEqual([false, true]);
  partition.add(0);
  for (const item of moved) partition.transfer(item);
  expect([[...dropped], dropped.nItems, moved.isEmpty, `${partition}`]).toEqual([[], 0, true, "1 2 3"]);
});

test("other ways in and out", () => {
  expect(`${Partition.from([undefined, Number.NaN, null, Number.NaN])}`).toBe("_ 0 1 0");
  expect(`${Partition.fromSubsets([[3], [], new Set([1, 0])])}`).toBe("2 2 _ 0");
  expect(`${Partition.fromForest(DisjointSetForest.fromLabels([5, 4, 5]))}`).toBe("0 1 0");
  expect([Partition.parse(" 3\n_ ").nSubsets, Partition.parse("").nItems, Partition.oneSubset(0).nSubsets]).toEqual([
    4, 0, 0,
  ]);
  expect(new Partition(1).add(0).remove(0).canonicalize().nSubsets).toBe(0);
  const [numbers, words] = [new Uint8Array(3), ["", "", ""]];
  Partition.parse("1 0 1").labelsIntoSlice(numbers);
  Partition.parse("1 0 1").labelsIntoSlice(words, (label) => "ab"[label]);
  expect([[...numbers], words.join(""), Partition.parse("1 0").labelsViaCopying()]).toEqual([[1, 0, 1], "bab", [1, 0]]);
  expect([sample(), sample().subsetOf(3), new Partition(99)].map((value) => inspect(value))).toEqual([
    "Partition(10 items, 3 subsets) 0 0 0 1 1 0 0 2 0 2",
    "Subset {3, 4}",
    "Partition(99 items, 0 subsets)",
  ]);
});

test("forests and partitions from another copy of their package are taken", () => {
  const require = createRequire(import.meta.url);
  const forest = require("@disjoint/core").DisjointSetForest.fromLabels([5, 4, 5]);
  const other = require("../dist/index.cjs").Partition.from("abb");
  const own = Partition.fromForest(forest);
  expect([own, own.meet(other), own.join(other)].map(String)).toEqual(["0 1 0", "0 1 2", "0 0 0"]);
  expect([own.refines(other), Partition.from("xyy").equals(other)]).toEqual([false, true]);
});

test("equals ignores labels and nothing else", () => {
  const equals = (a, b) => Partition.parse(a).equals(Partition.parse(b));
  expect(equals("0 2 _ 0", "2 1 _ 2")).toBe(true);
  const different = [
    ["0 1", "0 2"],
    ["0", "0 0"],
    ["0 _", "_ 0"],
    ["1 1", "0 1"],
    ["0 1", "1 1"],
    ["1 _", "1 0"],
  ];
  expect(different.filter((pair) => equals(...pair))).toEqual([]);
});

test("meet, join and refines form a lattice", () => {
  const partitions = fc
    .array(fc.nat(5), { minLength: 9, maxLength: 9 })
    .map((labels) => Partition.parse(labels.join(" ")));
  fc.assert(
    fc.property(partitions, partitions, partitions, (p, q, r) => {
      const canonical = `${p.clone().canonicalize()}`;
      expect(`${p.meet(q)}`).toBe(`${Partition.from(range(9).map((x) => `${p.labelOf(x)} ${q.labelOf(x)}`))}`);
      for (const [one, dual] of [
        ["meet", "join"],
        ["join", "meet"],
      ]) {
        expect([p[one](q), p[one](q)[one](r), p[one](p[dual](q))].map(String)).toEqual(
          [q[one](p), p[one](q[one](r)), canonical].map(String),
        );
      }
      expect([p.meet(q).refines(p), p.refines(p.join(q)), p.refines(q)]).toEqual([
        true,
        true,
        `${p.meet(q)}` === canonical,
      ]);
      expect(p.meet(r).join(q.meet(r)).refines(r)).toBe(true);
    }),
  );
});

test("misuse throws and changes nothing", () => {
  const partition = Partition.parse("0 1 _");
  const refused = (action, error) => {
    expect(action).toThrow(error);
    expect([`${partition}`, partition.nSubsets]).toEqual(["0 1 _", 2]);
  };
  for (const bad of [...NOT_INDICES, 3]) {
    const byItem =
      "labelOf subsetOf paired add addWithIndex remove removeWithIndex removeCleanAndRelabel transfer transferWithIndex";
    for (const name of byItem.split(" "))
      refused(() => partition[name](bad, ...(name.includes("Clean") ? [] : [0, 0])), RangeError);
    for (const name of ["popItem", "cleanSubset", "subset"]) refused(() => partition[name](bad), RangeError);
    for (const name of ["paired", "addWithIndex", "removeWithIndex"])
      refused(() => partition[name](2, bad), RangeError);
    refused(() => partition.transferWithIndex(0, 0, bad), RangeError);
    refused(() => partition.canonicalizeByPermutation([1, 0, bad]), RangeError);
    refused(() => partition.subsetOf(0).contains(bad), RangeError);
    refused(() => Partition.fromSubsets([[bad]], 3), RangeError);
  }
  for (const bad of [...NOT_INDICES, 1e8 + 1]) {
    for (const make of [(n) => new Partition(n), Partition.oneSubset, Partition.singletonSubsets])
      refused(() => make(bad), RangeError);
  }
  for (const name of ["add", "addWithIndex"]) refused(() => partition[name](1, 0), /item 1 must be unallocated/);
  for (const name of ["remove", "removeCleanAndRelabel", "transfer", "labelsViaCopying"])
    refused(() => partition[name](2), /item 2 .* unallocated/);
  for (const name of ["removeWithIndex", "transferWithIndex"])
    refused(() => partition[name](1, 0, 0), /in subset 1, not 0/);
  for (const order of [
    [1, 0],
    [1, 0, 1],
  ])
    refused(() => partition.canonicalizeByPermutation(order), RangeError);
  for (const text of ["0 x", "-1", "1.5", "100000000"]) refused(() => Partition.parse(text), RangeError);
  for (const name of ["meet", "join", "refines"]) {
    refused(() => Partition.oneSubset(3)[name](partition), /unallocated/);
    refused(() => partition[name](Partition.oneSubset(3)), /unallocated/);
    refused(() => sample()[name](Partition.oneSubset(3)), RangeError);
  }
  refused(() => Partition.fromSubsets([[0, 1], [1]]), /1 twice/);
  refused(() => sample().labelsIntoSlice([]), /length 10/);
  refused(() => partition.removeCleanAndRelabel(0, () => partition.transferWithIndex(1, 1, 0)), /inside onRelabel/);
  for (const name of ["add", "remove", "newSubset", "popItem", "popSubset", "cleanSubset", "canonicalize"]) {
    refused(() => partition.removeCleanAndRelabel(0, () => partition[name](0)), /inside onRelabel/);
  }
  const target = ["x", "x"];
  refused(() => Partition.parse("0 1").labelsIntoSlice(target, (label) => ["a"][label].length), TypeError);
  expect(target).toEqual(["x", "x"]);
});
