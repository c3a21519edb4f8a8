import { Clustering, clusterPairs, compare } from "@disjoint/clustering";
import { range, seededRandom } from "@disjoint/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { thresholds } from "../src/commands/thresholds.js";
import { call, csv, scoredPairs } from "./job.js";
import { expectFailure, file, run } from "./run.js";

/** A row for each score at which clusters merge, from a clustering of its own. */
function model(pairs, sign, entries, missing) {
  const signed = pairs.map(([a, b, score]) => [a, b, sign * score]);
  let count = new Set(pairs.flatMap((pair) => pair.slice(0, 2))).size;
  return [...new Set(signed.map(([, , score]) => score))]
    .sort((a, b) => b - a)
    .flatMap((threshold) => {
      const clustering = clusterPairs(signed, { threshold });
      if (clustering.clusterCount === count) return [];
      count = clustering.clusterCount;
      const labels = [...clustering.entries()].map(([, label]) => label);
      const largest = Math.max(...labels.map((label) => labels.filter((other) => other === label).length));
      const scores = entries && compare(clustering, Clustering.fromEntries(entries), { missing }).bCubed();
      return { threshold: sign * threshold + 0, clusters: count, largest, ...scores };
    });
}

const nearly = (row) => Object.fromEntries(Object.entries(row).map(([key, value]) => [key, expect.closeTo(value, 10)]));

function sweep(pairs, sign, entries, missing) {
  const truth = entries && { truth: csv("truth.csv", "id,cluster", entries), missing };
  const flags = { score: "value", json: true, ...(sign < 0 && { distance: true }), ...truth };
  return call(thresholds, flags, [csv("pairs.csv", "left,right,value", pairs)]);
}

test("each row is the clustering at its threshold, under every policy for missing ids", () =>
  fc.assert(
    fc.asyncProperty(
      scoredPairs(),
      fc.constantFrom(1, -1),
      fc.array(fc.option(fc.nat(3)), { minLength: 14, maxLength: 14 }),
      fc.constantFrom(undefined, "singleton", "ignore", "sample", "penalize"),
      async (pairs, sign, labels, missing) => {
        const known = labels.flatMap((label, id) => (label === null ? [] : [[`r${id}`, `c${label}`]]));
        const entries = missing && [...new Map([[pairs[0][0], "c0"], ...known])];
        const { rows } = await sweep(pairs, sign, entries, missing);
        expect(rows).toEqual(model(pairs, sign, entries, missing).map(nearly));
      },
    ),
  ));

test("of many thresholds it shows 100, with the ends, the best and both sides of a jump", async () => {
  const random = seededRandom(3);
  // Two halves grow apart, until one link joins them.
  const pairs = range(398).map((i) => [
    `r${i}`,
    `r${i + 2}`,
    i % 20 < 18 ? 0.6 + 0.4 * random() : 0.2 + 0.3 * random(),
  ]);
  pairs.push(["r0", "r1", 0.1], ...range(60).map((i) => [`x${i}`, `y${i}`, 0.2 * random()]));
  const entries = range(400).map((i) => [`r${i}`, `c${i % 2}-${Math.floor(i / 20)}`]);
  const all = model(pairs, 1, entries, "ignore");
  const { rows, said } = await sweep(pairs, 1, entries, "ignore");

  const places = rows.map(({ threshold }) => all.findIndex((row) => row.threshold === threshold));
  expect(rows).toEqual(places.map((place) => nearly(all[place])));
  expect(places).toEqual([...new Set(places)].sort((a, b) => a - b));
  const [best, jump] = [all.findIndex(({ f }) => f === 1), all.findIndex(({ threshold }) => threshold === 0.1)];
  expect(places).toEqual(expect.arrayContaining([0, best, jump - 1, jump, all.length - 1]));
  expect(said).toContain(`${all.length} thresholds, of which 100 are shown`);
  expect(said).toContain(`the best is --threshold ${all[best].threshold}: B-Cubed F 1.0000`);
});

test("the best distance is named with its own flag", () => {
  const truth = file("truth.csv", "id,cluster\na,1\nb,1\nc,2\n");
  const { stderr } = run(`thresholds --score edits --distance --truth ${truth}`, "left,right,edits\na,b,0\nb,c,4\n");
  expect(stderr).toContain("the best is --max-distance 0: B-Cubed F 1.0000");
});

test("a file in which nothing merges has no row", () => {
  expect(run("thresholds --score p", "left,right,p\na,a,1\n").stdout).toBe("threshold,clusters,largest\n");
});

test.each([
  ["", /required option '--score/],
  ["--score p --missing ignore", /need --truth/],
  [`--score p --truth ${file("part.csv", "id,cluster\na,1\n")}`, /part.csv lacks 1 id .* such as "b".*--missing/],
  [`--score p --missing ignore --truth ${file("other.csv", "id,cluster\nx,1\n")}`, /no id in common/],
])("thresholds refuses %s", (flags, message) => {
  expectFailure(run(`thresholds ${flags}`, "left,right,p\na,b,1\n"), message);
});
