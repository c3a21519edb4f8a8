import { range } from "@disjoint/internal/testing";
import { expect, test } from "vitest";
import { expectFailure, file, run, shell, tightLimit } from "./run.js";

const lines = (header, count, line) => `${header}\n${range(count).map(line).join("\n")}\n`;
const pairs = file(
  "pairs.csv",
  lines("left,right,score", 250_000, (i) => `a${i},b${i},${i}`),
);
const truth = file(
  "truth.csv",
  lines("id,cluster", 500_000, (i) => `${"ab"[i % 2]}${i >> 1},${i}`),
);

test.each([
  `components ${pairs} --max-size 2`,
  `components ${pairs} --previous ${truth}`,
  `why a1 b1 ${pairs} --max-size 2`,
  `compare ${truth} ${truth} --missing sample`,
  `thresholds ${pairs} --score score --truth ${truth}`,
  `report ${pairs} --score score --output page.html`,
])("%s refuses a heap that is too small, and names one that is enough", (line) => {
  const refused = run(line, "", ["--max-old-space-size=20"]);
  expectFailure(refused, /^disjoint: .* more than Node's heap holds/);
  expect(run(line, "", refused.stderr.match(/--max-old-space-size=\d+/)).status).toBe(0);
});

test.runIf(process.platform === "linux").each(["components --max-size 2", "thresholds", "report --output page.html"])(
  "%s says so when memory runs out",
  (line) => {
    const endless = `awk 'BEGIN { for (i = 0; i < 2000000; i++) printf "%0500d-a,%0500d-b,1\\n", i, i }'`;
    expectFailure(shell(`${endless} | (${tightLimit()}; disjoint ${line} --score 3)`), /^disjoint: out of memory/);
  },
);
