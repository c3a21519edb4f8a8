export { carryCategories } from "./carry-categories.js";
export type { Cluster, MutableCluster } from "./cluster.js";
export { type ClusterPairsOptions, clusterPairs, clusterPairsAsync } from "./cluster-pairs.js";
export { Clustering, type ClusteringOptions } from "./clustering.js";
export { compare } from "./compare.js";
export type { Comparison, ComparisonJSON, Overlap, PairCounts, PrecisionRecall } from "./comparison.js";
export { Linkage, type LinkageOptions, type SweepStep } from "./linkage.js";
export type { CompareOptions } from "./missing.js";
export type { ClusteringJSON } from "./saving.js";
