// The daily job: choose a threshold on a sample, cluster and store. The next day, load, and add the new records.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Clustering, clusterPairs, Linkage } from "@disjoint/clustering";

// Made-up shop listings. The truth is known for only two products, but for each of those it is whole.
const sample = [
  ["steel kettle 1.7 l", "kettle steel 1.7l", "stel kettle, 1.7 litre"],
  ["desk lamp black", "black desk lamp led"],
];
const monday = [
  ...sample.flat(),
  "glass kettle 1.5 l",
  "glass kettle 1.5 litre",
  "standing desk black",
  "wool blanket grey",
  "wool throw, gray",
];
const tuesday = ["oak bookshelf", "grey wool blanket", "kettle, glass, 1.5 l"];

/** The share of three-letter runs that two texts have in common, to two places. */
function similarity(a: string, b: string): number {
  const [runsA, runsB] = [a, b].map((text) => new Set(Array.from(text, (_, i) => ` ${text} `.slice(i, i + 3))));
  const shared = [...runsA].filter((run) => runsB.has(run)).length;
  return Math.round((100 * shared) / (runsA.size + runsB.size - shared)) / 100;
}

/** Each of the `added` listings against the `known` ones and against each other. */
function* scoredPairs(added: string[], known: string[] = []): Generator<[string, string, number]> {
  for (const [i, a] of added.entries())
    for (const b of [...known, ...added.slice(0, i)]) yield [b, a, similarity(a, b)];
}

function firstDay(file: string): void {
  const linkage = new Linkage(scoredPairs(monday));
  const steps = linkage.sweep(Clustering.fromGroups(sample), { missing: "sample" });
  const best = steps.reduce((a, b) => (b.bCubed.f > a.bCubed.f ? b : a));
  console.log("threshold  clusters  precision  recall");
  for (const step of steps) {
    const [threshold, precision, recall] = [step.threshold, step.bCubed.precision, step.bCubed.recall].map((value) =>
      value.toFixed(2),
    );
    const row = `${threshold.padEnd(11)}${String(step.clusterCount).padEnd(10)}${precision.padEnd(11)}${recall}`;
    console.log(step === best ? `${row}  <- best` : row);
  }

  const clusters = linkage.cut(best.threshold);
  // A correction by hand. It retires an id, which the file will remember.
  console.log(`\nmerged by hand, retiring id ${clusters.getCategory("wool throw, gray")}`);
  clusters.merge("wool blanket grey", "wool throw, gray");
  writeFileSync(file, JSON.stringify({ threshold: best.threshold, clusters }));
}

function nextDay(file: string): void {
  const stored = JSON.parse(readFileSync(file, "utf8"));
  const previous = Clustering.fromJSON<string>(stored.clusters);
  const pairs = scoredPairs(tuesday, previous.groups().flat());
  const clusters = clusterPairs(pairs, { previous, threshold: stored.threshold, items: tuesday });
  writeFileSync(file, JSON.stringify({ ...stored, clusters }));

  console.log("\nthe next day:");
  for (const [id, cluster] of clusters.getClusters()) {
    console.log(
      `${id}  ${[...cluster].map((listing) => (previous.containsItem(listing) ? listing : `+${listing}`)).join(" | ")}`,
    );
  }
}

const folder = mkdtempSync(join(tmpdir(), "deduplicate-"));
try {
  for (const day of [firstDay, nextDay]) day(join(folder, "clusters.json"));
} finally {
  rmSync(folder, { recursive: true });
}
