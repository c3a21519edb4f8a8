import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { vi } from "vitest";
import { Failure } from "../src/failure.js";
import { createProgram } from "../src/program/program.js";
import { folder } from "./run.js";

/** Runs a command in this process: its result as JSON or else its refusal, and its warnings. */
export async function runHere(args, cwd = folder) {
  const [output, before] = [join(folder, "result.json"), process.cwd()];
  const stderr = vi.spyOn(process.stderr, "write").mockImplementation(() => true);
  let refusal = "";
  let warnings = "";
  rmSync(output, { force: true });
  process.chdir(cwd);
  try {
    await createProgram().parseAsync([...args, "--quiet", "--json", "--output", output], { from: "user" });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    refusal = error.message;
  } finally {
    warnings = stderr.mock.calls.map(([text]) => text).join("");
    stderr.mockRestore();
    process.chdir(before);
  }
  return { result: existsSync(output) ? JSON.parse(readFileSync(output, "utf8")) : undefined, refusal, warnings };
}

/** The result of `components` as lists of ids, in order of appearance. */
export function groupsOf(rows) {
  const groups = [];
  for (const { source, id, cluster } of rows) {
    groups[cluster] = [...(groups[cluster] ?? []), source === undefined ? id : `${source}:${id}`];
  }
  return groups;
}
