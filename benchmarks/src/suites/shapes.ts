import { groupers, grouping } from "../groupers.js";
import type { Suite } from "../harness/suite.js";
import { shapes as inputs } from "../inputs.js";

const { unionFind, mnemonist, ml, ds, graphology, union, unionAll, petgraph, ena } = groupers;

export const shapes: Suite = {
  name: "shapes",
  method:
    "The job of `cross` on four shapes of graph: random, a grid with 60% of its edges, a power law, and a chain in " +
    "order. graphology is left out at 10,000,000 elements, where by `cross` it would need some 10 GB.",
  rounds: 1,
  workloads: [1e5, 1e6, 1e7].flatMap((size) =>
    (Object.keys(inputs) as (keyof typeof inputs)[]).map((shape) =>
      grouping(
        [unionFind, mnemonist, ml, ds, ...(size < 1e7 ? [graphology] : []), union, unionAll, petgraph, ena],
        shape,
        size,
      ),
    ),
  ),
};
