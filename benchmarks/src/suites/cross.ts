import { groupers, grouping } from "../groupers.js";
import type { Suite } from "../harness/suite.js";

const { unionFind, tableRolledBack, enaRolledBack, ...others } = groupers;

export const cross: Suite = {
  name: "cross",
  method:
    "One job through every implementation that can do it: make 1,000,000 elements, join 2,000,000 random pairs, then " +
    "find each element's set. The richer structures pay for what they keep besides the grouping. Keys are the " +
    "integers from 0, which the keyed classes look up in a table; one row has negative keys, which are hashed.",
  rounds: 3,
  workloads: [grouping([unionFind, ...Object.values(others)])],
};
