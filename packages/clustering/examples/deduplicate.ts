// From records to scored pairs to clusters, scored against the truth, with ids that last into a second run.
import { Clustering, carryCategories, clusterPairs, compare } from "@disjoint/clustering";

/** Made-up shop listings, each with the product that it really is. */
const truth = new Map([
  ["steel kettle 1.7 l", "kettle"],
  ["kettle steel 1.7l", "kettle"],
  ["stel kettle, 1.7 litre", "kettle"],
  ["glass kettle 1.5 l", "glass kettle"],
  ["glass kettle 1.5 litre", "glass kettle"],
  ["desk lamp black", "lamp"],
  ["black desk lamp led", "lamp"],
  ["standing desk black", "desk"],
  ["wool blanket grey", "blanket"],
]);

/** The share of three-letter runs that two texts have in common. */
function similarity(a: string, b: string): number {
  const [runsA, runsB] = [a, b].map((text) => new Set(Array.from(text, (_, i) => ` ${text} `.slice(i, i + 3))));
  const shared = [...runsA].filter((run) => runsB.has(run)).length;
  return shared / (runsA.size + runsB.size - shared);
}

function* scoredPairs(listings: string[]): Generator<[string, string, number]> {
  for (const [i, a] of listings.entries()) for (const b of listings.slice(i + 1)) yield [a, b, similarity(a, b)];
}

const listings = [...truth.keys()];
console.log("threshold  clusters  precision  recall  f (B-Cubed)");
for (const threshold of [0.2, 0.45, 0.7]) {
  const clusters = clusterPairs(scoredPairs(listings), { threshold });
  const { precision, recall, f } = compare(clusters, Clustering.fromEntries(truth)).bCubed();
  const cells = [precision, recall, f].map((score) => score.toFixed(2));
  console.log(
    `${threshold}`.padEnd(11) +
      `${clusters.clusterCount}`.padEnd(10) +
      cells[0].padEnd(11) +
      cells[1].padEnd(8) +
      cells[2],
  );
}

const before = clusterPairs(scoredPairs(listings), { threshold: 0.45 });
const later = ["oak bookshelf", "grey wool blanket", ...listings.slice(1).reverse()];
const after = carryCategories(clusterPairs(scoredPairs(later), { threshold: 0.45 }), before);
console.log("\nsecond run:");
for (const [listing, id] of after.entries())
  console.log(`  ${before.getCategory(listing) ?? "-"} -> ${id}  ${listing}`);
