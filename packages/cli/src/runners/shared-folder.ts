import { realpathSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { causeOf, Failure } from "../failure.js";

/** The way from `folder` to `path`, whose links are followed, or `undefined` if it does not lie inside. */
function wayTo(folder: string, path: string): string | undefined {
  const way = relative(realpathSync.native(folder), realpathSync.native(path));
  return way === "" || way.split(sep)[0] === ".." || isAbsolute(way) ? undefined : way;
}

/** `path` as a job carries it: relative to the shared `folder`. Throws a `Failure` if it is elsewhere. */
export function toShared(folder: string, path: string): string {
  const way = wayTo(folder, path);
  if (way === undefined) throw new Failure(`${path} is not inside ${folder}, and workers read only their --work-dir`);
  return way.split(sep).join("/");
}

/** Where a job's `path` is on this machine. Throws a `Failure` if it is missing, or leads out of the shared `folder`. */
export function fromShared(folder: string, path: string): string {
  const outside = new Failure(`a task names ${path}, which is outside the worker's --work-dir`);
  if (isAbsolute(path) || path.split(/[/\\]/).includes("..")) throw outside;
  try {
    const way = wayTo(folder, join(folder, path));
    if (way !== undefined) return join(realpathSync.native(folder), way);
  } catch (error) {
    throw new Failure(`a worker cannot find ${path} in ${folder}: ${causeOf(error)}; all must share one --work-dir`);
  }
  throw outside;
}
