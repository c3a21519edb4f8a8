import { groupers, grouping } from "../groupers.js";
import type { Suite, Workload } from "../harness/suite.js";
import { shapes as inputs } from "../inputs.js";

const { unionFind, mnemonist, ml, ds, graphology, union, unionAll, petgraph, ena } = groupers;

function workloadsOf(size: number): Workload[] {
  return (Object.keys(inputs) as (keyof typeof inputs)[]).flatMap((shape) => {
    const pairCount = size * (shape === "dense" ? 10 : 2);
    const graphs = pairCount < 1e7 ? [graphology] : [];
    const entrants = [unionFind, mnemonist, ml, ds, ...graphs, union, unionAll, petgraph, ena];
    return pairCount < 1e8 ? [grouping(entrants, shape, size)] : [];
  });
}

const LARGEST = "random, 10,000,000 elements";

export const shapes: Suite = {
  name: "shapes",
  method:
    "The job of `cross` on five shapes of graph: random, dense (ten random pairs an element, up to 1,000,000 " +
    "elements), a grid with 60% of its edges, a power law, and a chain in order. graphology is left out of the " +
    "largest, where by `cross` it would need 5 to 10 GB.",
  rounds: 1,
  workloads: [1e5, 1e6, 1e7].flatMap(workloadsOf),
  targets: [
    {
      claim: "`unionAll` at 10,000,000 elements, times as fast as Rust petgraph (an aim)",
      of: [LARGEST, petgraph.name],
      over: [LARGEST, unionAll.name],
      atLeast: 1,
    },
  ],
};
