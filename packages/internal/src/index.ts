export * from "./arguments.js";
export * from "./grouping.js";
export * from "./int-list.js";
export * from "./key-index.js";
export * from "./linked-groups.js";
export * from "./paged-list.js";
export * from "./pair-batch.js";
export * from "./printing.js";
