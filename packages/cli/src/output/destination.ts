import { randomUUID } from "node:crypto";
import {
  accessSync,
  chmodSync,
  constants,
  createWriteStream,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { constants as os } from "node:os";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { causeOf, Failure } from "../failure.js";

/** Writes a command's whole result. */
export type Write = (pieces: Iterable<string>) => Promise<void>;

/** Thrown when whoever reads the output has stopped reading, as `head` does. That is no error. */
export class ClosedPipe extends Error {}

/** The way to standard output or to the file `path`. A file that cannot be written fails now, before any long work. */
export function openDestination(path: string | undefined): Write {
  const fail = (error: unknown): never => {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === "EPIPE") throw new ClosedPipe();
    throw syscall ? new Failure(`cannot write ${path ?? "standard output"}: ${causeOf(error)}`) : error;
  };
  try {
    const write = writerFor(path);
    return (pieces) => write(pieces).catch(fail);
  } catch (error) {
    return fail(error);
  }
}

function writerFor(path: string | undefined): Write {
  if (path === undefined || path === "-") return (pieces) => pipeline(pieces, process.stdout, { end: false });
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory() || path === "")
    throw new Failure(`cannot write "${path}": --output needs the name of a file`);
  // A device or a named pipe must not be replaced.
  if (existing && !existing.isFile()) return (pieces) => pipeline(pieces, createWriteStream(path));
  const target = existing ? realpathSync(path) : path;
  accessSync(dirname(target), constants.W_OK);
  if (existing) accessSync(target, constants.W_OK);
  return (pieces) => replace(target, existing?.mode, pieces);
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Writes beside `target` and then renames, so that it is either whole or untouched. */
async function replace(target: string, mode: number | undefined, pieces: Iterable<string>): Promise<void> {
  const temporary = join(dirname(target), `.disjoint-${randomUUID()}.tmp`);
  const abandon = (signal: (typeof SIGNALS)[number]): void => {
    rmSync(temporary, { force: true });
    process.exit(128 + os.signals[signal]);
  };
  for (const signal of SIGNALS) process.on(signal, abandon);
  try {
    await pipeline(pieces, createWriteStream(temporary, { flags: "wx", mode: mode ?? 0o666 }));
    if (mode !== undefined) chmodSync(temporary, mode);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
    for (const signal of SIGNALS) process.off(signal, abandon);
  }
}
