export { UnificationTable } from "./in-place-table.js";
export type { Snapshot } from "./journal.js";
export type { Key } from "./key.js";
export { PersistentUnificationTable } from "./persistent-table.js";
export type { Table, VarValue } from "./table.js";
export { UndoLog } from "./undo-log.js";
export { equalValues, merging, noValues, optional, type Unifier } from "./unifier.js";
