import { type BigIntStats, fstatSync, statSync } from "node:fs";

/**
 * What is at a path or behind a descriptor, if anything is. It asks for bigints because Node keeps the last plain answer
 * in an array that its module loader also reads: after one about a pipe, imports no longer follow symbolic links.
 */
export function statusOf(file: string | number): BigIntStats | undefined {
  return typeof file === "number"
    ? fstatSync(file, { bigint: true })
    : statSync(file, { bigint: true, throwIfNoEntry: false });
}
