import { range } from "@disjoint/internal/testing";
import { expect, test } from "vitest";
import { expectFailure, file, run, shell, tightLimit } from "./run.js";

const chain = file(
  "chain.csv",
  range(1_000_000)
    .map((i) => `record-${i},record-${i + 1}\n`)
    .join(""),
);
const smallHeap = ["--max-old-space-size=32"];

test("the heap's limit bounds the ids of no command", () => {
  expect(run(`components ${chain} --output all.csv`, "", smallHeap).stderr).toMatch(/1,000,001 ids in 1 cluster/);
  expect(run(`why record-0 record-1000000 ${chain} --output why.csv`, "", smallHeap).stderr).toMatch(
    /by 1,000,000 rows/,
  );
  expect(run(`compare all.csv ${chain} --missing singleton`, "", smallHeap).stderr).toMatch(
    /^1,000,001 ids: 1 predicted/,
  );
});

test.runIf(process.platform === "linux").each(["why a b", "compare - chain.csv"])(
  "%s says so when memory runs out",
  (line) => {
    const endless = `awk 'BEGIN { for (i = 0; i < 2000000; i++) printf "%0500d-a,%0500d-b\\n", i, i }'`;
    expectFailure(shell(`${endless} | (${tightLimit()}; disjoint ${line})`), /^disjoint: out of memory/);
  },
);
