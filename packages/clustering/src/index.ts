export { carryCategories } from "./carry-categories.js";
export type { Cluster, MutableCluster } from "./cluster.js";
export { type ClusterPairsOptions, clusterPairs } from "./cluster-pairs.js";
export { Clustering, type ClusteringOptions } from "./clustering.js";
export { type CompareOptions, compare } from "./compare.js";
export type { Comparison, PrecisionRecall } from "./comparison.js";
