import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { KINDS, type PairFile } from "../files/pair-files.js";
import { asProcess, disjoint, NODE, type Program } from "../files/whole-process.js";
import type { Suite, Target, Workload } from "../harness/suite.js";

/** Debian's packages are for its own Python, which need not be the first on the path. */
const PYTHON = process.env.PYTHON ?? (existsSync("/usr/bin/python3") ? "/usr/bin/python3" : "python3");

function script(runner: string[], path: string, ...first: string[]): Program {
  const file = fileURLToPath(new URL(path, import.meta.url));
  return (input, output, threshold) => [...runner, file, ...first, input, output, ...(threshold ? [threshold] : [])];
}

const DUCKDB = /^DuckDB/;
const ONE = "disjoint, one thread";
const TWO = "disjoint, two threads";

const workloads = KINDS.map((kind): Workload => {
  const file: PairFile = { kind, rows: 5e6, ids: 1e6 };
  return {
    name: kind,
    contestants: [
      asProcess("DuckDB, passing labels on", "npm", script(NODE, "../files/with-duckdb.js", "propagate"), file),
      asProcess("DuckDB, contracting", "npm", script(NODE, "../files/with-duckdb.js", "contract"), file),
      { ...asProcess("pandas and scipy", "plain", script([PYTHON], "../../python/with_pandas.py"), file), rounds: 1 },
      { ...asProcess("readline and a Map", "plain", script(NODE, "../files/with-readline.js"), file), rounds: 1 },
      asProcess(ONE, "disjoint", disjoint("--threads", "1"), file),
      asProcess(TWO, "disjoint", disjoint("--threads", "2"), file),
    ],
  };
});

const TENFOLD: [name: string, ids: number][] = [
  ["50,000,000 rows of short text, the same ids", 1e6],
  ["50,000,000 rows of short text, ten times the ids", 1e7],
];

const targetsOf = (kind: string, place: number): Target[] => [
  {
    claim: `${kind}: one thread, times as fast as DuckDB`,
    of: [kind, DUCKDB],
    over: [kind, ONE],
    atLeast: place < 3 ? 2.5 : 2,
    aim: 4,
  },
  {
    claim: `${kind}: DuckDB's peak memory, times one thread's`,
    of: [kind, DUCKDB],
    over: [kind, ONE],
    figure: "peakBytes",
    atLeast: 3,
  },
  { claim: `${kind}: two threads, times as fast as one`, of: [kind, ONE], over: [kind, TWO], atLeast: 1.3 },
];

export const cli: Suite = {
  name: "cli",
  method:
    "A CSV file of 5,000,000 random pairs over 1,000,000 ids in clusters of eight goes in, and a file of `id,cluster` " +
    "comes out. Each time is that of a whole process, run once in each round; pandas and the script run in the first " +
    "only. DuckDB has both cores and two methods in SQL, of which the better counts. The peers may write their rows " +
    "in any order. pandas runs where it is installed, under the Python that `PYTHON` names.",
  rounds: 3,
  workloads: [
    ...workloads,
    ...TENFOLD.map(([name, ids]) => ({
      name,
      contestants: [
        asProcess(ONE, "disjoint", disjoint("--threads", "1"), { kind: KINDS[0], rows: 5e7, ids }),
        asProcess(TWO, "disjoint", disjoint("--threads", "2"), { kind: KINDS[0], rows: 5e7, ids }),
      ].map((contestant) => ({ ...contestant, rounds: 1 })),
    })),
  ],
  targets: [
    ...KINDS.flatMap(targetsOf),
    ...TENFOLD.map(
      ([name]): Target => ({ claim: `${name}, times the time`, of: [name, ONE], over: [KINDS[0], ONE], atMost: 12 }),
    ),
  ],
};
