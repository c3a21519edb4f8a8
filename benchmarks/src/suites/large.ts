import { Clustering } from "@disjoint/clustering";
import { UnionFind } from "@disjoint/core";
import type { Contestant, Suite } from "../harness/suite.js";

const SIZE = 2 ** 24 + 1_000_000;

function inTwos(name: string, build: () => { structure: unknown; counts: () => number[] }): Contestant {
  return {
    name,
    origin: "disjoint",
    prepare: () => () => {
      const { structure, counts } = build();
      return { structure, answer: () => counts().join(" in ") };
    },
  };
}

export const large: Suite = {
  name: "large",
  method: "More keys than one `Map` can hold, joined in twos. They are negative integers, so that they are hashed.",
  rounds: 1,
  workloads: [
    {
      name: `${SIZE.toLocaleString("en-US")} keys`,
      elements: SIZE,
      expected: `${SIZE} in ${SIZE / 2}`,
      contestants: [
        inTwos("UnionFind", () => {
          const sets = new UnionFind<number>();
          for (let i = 0; i < SIZE; i += 2) sets.connect(~i, ~(i + 1));
          return {
            structure: sets,
            counts: () => [sets.size, sets.friends(-1, -2) && sets.friends(1 - SIZE, -SIZE) ? sets.setCount : 0],
          };
        }),
        inTwos("Clustering", () => {
          const clusters = new Clustering<number>();
          for (let i = 0; i < SIZE; i += 2) clusters.merge(~i, ~(i + 1));
          return {
            structure: clusters,
            counts: () => [clusters.memberCount, clusters.areTogether(-1, -2) ? clusters.clusterCount : 0],
          };
        }),
      ],
    },
  ],
};
