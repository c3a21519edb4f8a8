export { bell, countPartitions, stirling2 } from "./counts.js";
export { PartitionCursor } from "./cursor.js";
export type { Limits } from "./limits.js";
export { Partition } from "./partition.js";
export { randomPartition } from "./random.js";
export { rankPartition, unrankPartition } from "./rank.js";
export type { Shard } from "./shards.js";
export type { Subset } from "./subset.js";
