import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { appendFileSync, createReadStream, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { finished } from "node:stream/promises";
import { parse } from "csv-parse";
import { UndirectedGraph } from "graphology";
import { connectedComponents } from "graphology-components";
import type { Contestant, Outcome, Suite } from "../harness/suite.js";
import { seeded } from "../inputs.js";

/** Turns the file `input` into `id,cluster` rows in `output`. */
type Convert = (input: string, output: string) => Promise<Pick<Outcome, "peakBytes">>;

const REPORT_PEAK = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

const withDisjoint: Convert = async (input, output) => {
  const binary = join(createRequire(import.meta.url).resolve("@disjoint/cli/package.json"), "../dist/main.js");
  const args = ["--import", REPORT_PEAK, binary, "components", input, "--output", output, "--quiet"];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  return { peakBytes: 1024 * Number(stderr) };
};

const withGraphology: Convert = async (input, output) => {
  const graph = new UndirectedGraph();
  await finished(
    createReadStream(input)
      .pipe(parse({ from: 2 }))
      .on("data", (row: string[]) => graph.mergeEdge(row[0], row[1])),
  );
  const labels = new Map<string, number>();
  for (const [label, nodes] of connectedComponents(graph).entries()) for (const node of nodes) labels.set(node, label);
  writeFileSync(output, `id,cluster\n${graph.mapNodes((node) => `${node},${labels.get(node)}\n`).join("")}`);
  return {};
};

/** Random pairs within groups of 1,000 ids, so that many clusters remain however many rows there are. */
function writePairs(file: string, rows: number, ids: number): void {
  const random = seeded();
  const row = (): string => {
    const left = Math.floor(random() * ids);
    return `record-${left},record-${(left + (ids / 1000) * Math.floor(random() * 1000)) % ids}\n`;
  };
  writeFileSync(file, "source,target\n");
  for (let written = 0; written < rows; written += 10_000)
    appendFileSync(file, Array.from({ length: 10_000 }, row).join(""));
}

function converting(
  name: string,
  origin: Contestant["origin"],
  convert: Convert,
  rows: number,
  ids: number,
  describe: (csv: string) => string,
): Contestant {
  return {
    name,
    origin,
    prepare() {
      const folder = mkdtempSync(join(tmpdir(), "disjoint-"));
      process.on("exit", () => rmSync(folder, { recursive: true }));
      const [input, output] = [join(folder, "pairs.csv"), join(folder, "clusters.csv")];
      writePairs(input, rows, ids);
      return async () => ({ ...(await convert(input, output)), answer: () => describe(readFileSync(output, "utf8")) });
    },
  };
}

const hashOf = (csv: string): string => createHash("sha1").update(csv).digest("hex");
const shapeOf = (csv: string): string =>
  `${csv.match(/,\d+\n/g)?.length} ids in ${new Set(csv.match(/,\d+\n/g)).size} clusters`;
const SPEED = "5,000,000 rows over 1,000,000 ids";

export const cli: Suite = {
  name: "cli",
  method:
    "A CSV file of string ids in, a file of `id,cluster` out. The command's time includes starting Node. " +
    "Ten times the rows over the same ids should leave its peak memory as it is.",
  rounds: 1,
  workloads: [
    {
      name: SPEED,
      contestants: [
        converting("csv-parse and graphology", "npm", withGraphology, 5e6, 1e6, hashOf),
        converting("disjoint components", "disjoint", withDisjoint, 5e6, 1e6, hashOf),
      ],
    },
    {
      name: "more rows over the same 100,000 ids",
      expected: "100000 ids in 100 clusters",
      contestants: [2e6, 2e7].map((rows) =>
        converting(`${rows.toLocaleString("en-US")} rows`, "disjoint", withDisjoint, rows, 1e5, shapeOf),
      ),
    },
  ],
  targets: [
    {
      claim: "`components`, times as fast as csv-parse and graphology",
      of: [SPEED, /graphology/],
      over: [SPEED, /^disjoint/],
      atLeast: 5,
    },
  ],
};
