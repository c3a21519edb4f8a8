import { groupers, grouping } from "../groupers.js";
import type { Suite } from "../harness/suite.js";

const { unionFind, tableRolledBack, enaRolledBack, ...others } = groupers;

export const cross: Suite = {
  name: "cross",
  method:
    "One job through every implementation that can do it: make 1,000,000 elements, join 2,000,000 random pairs, then " +
    "find each element's set. The richer structures pay for what they keep besides the grouping.",
  rounds: 1,
  workloads: [grouping([unionFind, ...Object.values(others)])],
};
