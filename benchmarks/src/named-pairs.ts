import { UndirectedGraph } from "graphology";
import { connectedComponents } from "graphology-components";
import type { Contestant } from "./harness/suite.js";
import { digestOf, randomInts, stringIds } from "./inputs.js";

/** Groups pairs of ids, and returns what tells an id's set off the clock: any value that only that set's ids share. */
export type GroupNamed = (pairs: [string, string][]) => (id: string) => unknown;

/** The name of the workload of {@link onNamedPairs}. */
export const NAMED_PAIRS = "1,000,000 random pairs of 500,000 string keys";

/** A contestant that gets its ids only through the pairs. */
export function onNamedPairs(name: string, origin: Contestant["origin"], group: GroupNamed): Contestant {
  return {
    name,
    origin,
    prepare() {
      const [ids, ends] = [stringIds(500_000), randomInts(2e6, 500_000)];
      const pairs = Array.from({ length: 1e6 }, (_, i): [string, string] => [ids[ends[2 * i]], ids[ends[2 * i + 1]]]);
      return () => {
        const setOf = group(pairs);
        return { answer: () => digestSets([...new Set(pairs.flat())].map(setOf)) };
      };
    },
  };
}

/**
 * A contestant whose pairs of `makeIds`' ids come fresh from splitting a text, so that V8 has hashed none of them. A
 * second run on them would not be fresh, so it times itself: one run, after a warm-up on other strings.
 */
export function onParsedPairs(
  name: string,
  origin: Contestant["origin"],
  makeIds: (count: number) => string[],
  countIds: (pairs: [string, string][]) => number,
): Contestant {
  const parse = (pairCount: number): [string, string][] => {
    const [ids, ends] = [makeIds(pairCount / 2), randomInts(2 * pairCount, pairCount / 2)];
    const lines = Array.from({ length: pairCount }, (_, i) => `${ids[ends[2 * i]]},${ids[ends[2 * i + 1]]}`);
    const text = lines.join("\n");
    return text.split("\n").map((line) => line.split(",") as [string, string]);
  };
  return {
    name,
    origin,
    measure() {
      countIds(parse(100_000));
      const pairs = parse(1e6);
      globalThis.gc?.();
      const start = performance.now();
      const answer = `${countIds(pairs)} ids`;
      return { samples: [performance.now() - start], answer, peakBytes: process.resourceUsage().maxRSS * 1024 };
    },
  };
}

function digestSets(sets: unknown[]): string {
  const positions = new Map(sets.map((set, position) => [set, position]));
  return digestOf(Int32Array.from(sets, (set) => positions.get(set) as number));
}

/** The peer of both `connect` and `clusterPairs`. */
export const graphologyOnNamedPairs: Contestant = onNamedPairs("graphology-components", "npm", (pairs) => {
  const graph = new UndirectedGraph();
  for (const pair of pairs) graph.mergeEdge(pair[0], pair[1]);
  const components = connectedComponents(graph);
  let labels: Map<string, number> | undefined;
  return (id) => {
    labels ??= new Map(components.flatMap((nodes, label) => nodes.map((node) => [node, label] as const)));
    return labels.get(id);
  };
});
