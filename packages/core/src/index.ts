export { ConcurrentUnionFind } from "./concurrent/concurrent-union-find.js";
export type { SharedUnionFind } from "./concurrent/memory.js";
export { ExplainingUnionFind, type Link } from "./explaining-union-find.js";
export { DisjointSetForest } from "./forest.js";
export type { KeyOptions } from "./keyed-forest.js";
export { LargeMap } from "./large-map.js";
export { err, ok, type Result } from "./result.js";
export { UnionFind } from "./union-find.js";
