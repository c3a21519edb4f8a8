// npm run bench -- [suite...] [--only <part of a workload's name>] [--report]
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { runSuite } from "./harness/runner.js";
import { SCRATCH } from "./harness/scratch.js";
import { writeDocument } from "./report/document.js";
import { targetTable, workloadTable } from "./report/tables.js";
import { suites } from "./suites/index.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string" }, report: { type: "boolean" } },
});
const names = suites.map(({ name }) => name);
const unknown = positionals.find((name) => !names.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". The suites are ${names.join(", ")}.`);
  process.exit(2);
}

process.on("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

const fileOf = (name: string): URL => new URL(`../results/${name}.json`, import.meta.url);
const chosen = values.report ? [] : suites.filter(({ name }) => positionals.length === 0 || positionals.includes(name));
for (const suite of chosen) {
  const result = runSuite(suite, values.only ?? "");
  for (const workload of result.workloads) console.log(`\n${workloadTable(workload)}`);
  if (result.targets.length > 0) console.log(`\n${targetTable(result.targets)}\n`);
  if (values.only === undefined) writeFileSync(fileOf(suite.name), `${JSON.stringify(result, null, 2)}\n`);
}
if (values.only === undefined) {
  await writeDocument(
    names
      .map(fileOf)
      .filter(existsSync)
      .map((file) => JSON.parse(readFileSync(file, "utf8"))),
  );
}
