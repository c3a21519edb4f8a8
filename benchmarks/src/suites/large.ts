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
  method: "More keys than one `Map` can hold, joined in twos.",
  rounds: 1,
  workloads: [
    {
      name: `${SIZE.toLocaleString("en-US")} keys`,
      elements: SIZE,
      expected: `${SIZE} in ${SIZE / 2}`,
      contestants: [
        inTwos("UnionFind", () => {
          const sets = new UnionFind<number>();
          for (let key = 0; key < SIZE; key += 2) sets.connect(key, key + 1);
          return {
            structure: sets,
            counts: () => [sets.size, sets.friends(0, 1) && sets.friends(SIZE - 2, SIZE - 1) ? sets.setCount : 0],
          };
        }),
        inTwos("Clustering", () => {
          const clusters = new Clustering<number>();
          for (let key = 0; key < SIZE; key += 2) clusters.merge(key, key + 1);
          return {
            structure: clusters,
            counts: () => [clusters.memberCount, clusters.areTogether(0, 1) ? clusters.clusterCount : 0],
          };
        }),
      ],
    },
  ],
};
