// Kruskal's algorithm: the cheapest cables that connect every building.
import { UnionFind } from "@disjoint/core";

const cables: [from: string, to: string, metres: number][] = [
  ["library", "lab", 70],
  ["library", "gym", 50],
  ["lab", "gym", 90],
  ["lab", "canteen", 80],
  ["lab", "dorm", 70],
  ["gym", "dorm", 150],
  ["canteen", "dorm", 50],
  ["gym", "gate", 60],
  ["dorm", "gate", 80],
];

const network = new UnionFind<string>();
// `connect` is false for a cable that would close a loop.
const tree = cables.toSorted((a, b) => a[2] - b[2]).filter(([from, to]) => network.connect(from, to));

for (const [from, to, metres] of tree) console.log(`${from} - ${to}: ${metres} m`);
console.log(`total: ${tree.reduce((sum, [, , metres]) => sum + metres, 0)} m`);
