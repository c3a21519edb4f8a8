import { writeFileSync } from "node:fs";
import type { SuiteResult } from "../harness/results.js";
import { crossChart, shapesChart } from "./charts.js";
import { losses, targetTable, workloadTable } from "./tables.js";

const DOCS = new URL("../../../docs/", import.meta.url);
const CHARTS: Record<string, (result: SuiteResult) => Promise<string>> = { cross: crossChart, shapes: shapesChart };

const introduction = (machines: string[]): string => `# Benchmarks

<!-- Generated from benchmarks/results by \`npm run bench -- --report\`. -->

\`\`\`sh
npm run bench                        # every suite: about 40 minutes, and up to 6 GB of memory
npm run bench -- core unify          # some suites; each rewrites its JSON in benchmarks/results, and this page
npm run bench -- shapes --only grid  # some workloads; nothing is saved
\`\`\`

Measured on a shared virtual machine: ${machines.join("; ")}. Its speed drifts by up to a factor of two, so compare
only within a suite, and read each ratio with the ranges beside it. Between two runs of the same code a ratio can
move by a third, so a verdict that is close to its bound can go either way.

Each contestant runs in processes of its own, on the same seeded input, against the built packages. A process warms up
once, then repeats the work 2 to 12 times, for about a second; a first run of over 10 s stands alone. In most suites the
contestants take turns over several such rounds. The run stops if their answers differ. *Speed* is the first row's median over the row's own. *Peak* is the resident memory of
the whole process, with Node and the input. *Bytes an element* is what the structure holds after a garbage collection.

Peers are at the versions in \`benchmarks/package.json\`. The Rust ones, petgraph 0.6 and ena 0.14, run where \`cargo\` can
build \`benchmarks/native\`; on Debian, install \`librust-petgraph-dev\` and \`librust-ena-dev\`.`;

/** Writes `docs/benchmarks.md` and its charts. */
export async function writeDocument(results: SuiteResult[]): Promise<void> {
  const targets = results.flatMap(({ name, targets }) => targets.map((target) => ({ ...target, suite: name })));
  const parts = [introduction([...new Set(results.map(({ machine }) => machine))]), "## Targets", targetTable(targets)];
  for (const result of results) {
    parts.push(`## ${result.name}`, result.method);
    if (result.name in CHARTS) {
      writeFileSync(new URL(`benchmarks-${result.name}.svg`, DOCS), await CHARTS[result.name](result));
      parts.push(`![The ${result.name} tables as a chart](benchmarks-${result.name}.svg)`);
    }
    const tables = result.workloads.map(workloadTable);
    if (result.name !== "shapes") parts.push(...tables);
    else {
      const lines = losses(result);
      parts.push(
        lines.length > 0
          ? `Where an npm package is faster:\n\n${lines.join("\n")}`
          : "No npm package is faster in any case.",
      );
      parts.push("<details><summary>All figures</summary>", ...tables, "</details>");
    }
  }
  writeFileSync(new URL("benchmarks.md", DOCS), `${parts.join("\n\n")}\n`);
}
