import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { expectFailure, file, run } from "./run.js";

const pairs = file("pairs.csv", "left,right,p\na,b,0.9\nc,d,0.8\n\nc,b,0.5\nx,,\nb,a,1\n");

describe("components", () => {
  test("it writes ids in order of appearance, and says what it decided", () => {
    const { status, stdout, stderr } = run(`components ${pairs} --score P --threshold 0,8`);
    expect([status, stdout]).toEqual([0, "id,cluster\na,0\nb,0\nc,1\nd,1\nx,2\n"]);
    expect(stderr.split("\n").map((line) => line.trim().replace(/ +/g, " "))).toEqual([
      "5 rows: 5 ids in 3 clusters, the largest with 2 ids",
      "size clusters",
      `1 1 ${"#".repeat(15)}`,
      `2 2 ${"#".repeat(30)}`,
      "read pairs.csv (flags that override are in brackets)",
      "encoding: UTF-8 (--encoding)",
      "delimiter: comma (--delimiter)",
      "header: line 1, it has the names asked for (--no-header)",
      'left: "left", right: "right", score: "p" (--left, --right)',
      "1 row below the threshold of 0.8 linked nothing",
      "1 row with an empty id linked nothing",
      "",
    ]);
  });

  test.each([
    [
      gzipSync("# note\nMatches\nid1;id2;p\na;b;0,5\nid1;id2;p\n"),
      [
        "encoding: UTF-8, gzipped",
        "1 comment line skipped",
        "delimiter: semicolon",
        "1 title row skipped",
        "header: line 3, its names are usual ones",
        "1 repeat of the header skipped",
        'left: "id1", right: "id2", score: "p"',
        "commas in scores were read as decimal commas",
      ],
    ],
    [
      Buffer.from("é b 1\n", "latin1"),
      [
        "encoding: Windows-1252, a guess, since it is not UTF-8",
        "delimiter: spaces",
        "no header",
        "left: column 1, right: column 2, score: column 3",
      ],
    ],
    ['{"a":1,"b":2,"c":3}', ["encoding: UTF-8", "JSON Lines", 'left: "a", right: "b", score: "c"']],
  ])("the summary owns up to every decision (%#)", (input, decisions) => {
    const lines = run("components --score 3 --threshold 0", input).stderr.split("\n");
    expect(lines.slice(4, -2).map((line) => line.replace(/^ +| \(--.*/g, ""))).toEqual(decisions);
  });

  test("--two-sources keeps the sides apart, in JSON too", () => {
    expect(run("components --two-sources", "1,2\n2,1\n1,3").stdout).toBe(
      "source,id,cluster\nleft,1,0\nright,2,0\nleft,2,1\nright,1,1\nright,3,0\n",
    );
    const { stdout, stderr } = run("components - --json --quiet", "007,=7");
    expect([JSON.parse(stdout), stderr]).toEqual([
      [
        { id: "007", cluster: 0 },
        { id: "=7", cluster: 0 },
      ],
      "",
    ]);
    expect(run("components --json").stdout).toBe("[]\n");
  });

  test.each(["id\nNew York\nSan Jose\n", "New York\nSan Jose", "record_id;size\nNew York;1,5\n;\nSan Jose;2"])(
    "--items %j",
    (items) => {
      const { stdout, stderr } = run(`components --items ${file("items.csv", items)}`, "San Jose,SJ");
      expect([stdout, stderr.includes("1 id of the pairs not in items.csv")]).toEqual([
        "id,cluster\nNew York,0\nSan Jose,1\nSJ,1\n",
        true,
      ]);
    },
  );

  test("memory follows the ids, not the rows", () => {
    // 90 MB of rows, more than one batch of them, with a new long id in every block.
    const rows = Array.from({ length: 1500 }, (_, i) =>
      `a-rather-long-identifier-${i},another-rather-long-identifier\n`.repeat(1000),
    );
    const { status, stderr } = run("components", rows.join(""), ["--max-old-space-size=48"]);
    expect([status, stderr.split("\n")[0]]).toEqual([
      0,
      "1,500,000 rows: 1,501 ids in 1 cluster, the largest with 1,501 ids",
    ]);
  });
});

describe("why", () => {
  test("it lists the rows from one id to the other", () => {
    const { status, stdout } = run(`why d a ${pairs}`);
    expect([status, stdout]).toEqual([0, "line,left,right\n3,c,d\n5,c,b\n2,a,b\n"]);
    expect(JSON.parse(run(`why b a ${pairs} --json --score p --threshold 1`).stdout)).toEqual([
      { line: 7, left: "b", right: "a", score: 1 },
    ]);
    expect(run(`why x x ${pairs}`)).toMatchObject({ status: 0, stdout: "line,left,right\n" });
  });

  test("ids that are apart exit with 1", () => {
    for (const rest of ["a x", "a d --score p --threshold 0.6", "a a --two-sources"]) {
      expect(run(`why ${rest} ${pairs}`)).toMatchObject({
        status: 1,
        stdout: "",
        stderr: expect.stringContaining("not connected"),
      });
    }
  });
});

describe("compare", () => {
  const truth = file("truth.csv", "cluster;note;id\nx;;a\nx;;b\n;;c\n;;d\nx;;a\n");

  test("it writes every score", () => {
    const predicted = "a,0\nb,0\nc,0\nd,1";
    const scores = JSON.parse(run(`compare - ${truth} --json`, predicted).stdout);
    expect([Object.keys(scores).length, scores.pairwise, scores.rand]).toEqual([
      12,
      { precision: 1 / 3, recall: 1, f: 0.5 },
      1 - 2 / 6,
    ]);
    const { stdout, stderr } = run(`compare - ${truth}`, predicted);
    expect(stdout).toMatch(/^score,value\n(.*\n){4}pairwise.recall,1\n(.*\n){11}$/);
    expect(stderr).toMatch(/^4 ids: 2 predicted clusters, 3 true clusters\n/);
  });

  test("a row without an id is left out, and an empty cluster yields to a named one", () => {
    const { stdout, stderr } = run(`compare - ${truth} --json`, "id,cluster\na,\n,5\na,1\nb,1\nb,\nc,\nc,\nd,2");
    expect(JSON.parse(stdout).rand).toBe(1);
    expect(stderr).toMatch(/^4 ids: 3 predicted.*1 row with an empty id left out\n1 id with an empty cluster/s);
  });

  test("an id in one file only needs a policy", () => {
    expectFailure(run(`compare - ${truth}`, "a,0\nc,0"), /standard input lacks 2 ids .* such as "b".*--missing/);
    const recallWith = (policy) =>
      JSON.parse(run(`compare - ${truth} --json --missing ${policy}`, "a,0\nc,0").stdout).pairwise.recall;
    expect(["ignore", "singleton"].map(recallWith)).toEqual([1, 0]);
  });

  test("formulas are guarded, and every form of output reads back to the same ids", () => {
    const input = file("odd.tsv", "=1+1\t'=1+1\n-5\t-5x\n@a,b\t'-5\nx;=y\t#\"z\n");
    const { stdout, stderr } = run(`components ${input}`);
    expect(stdout).toBe(`id,cluster\n'=1+1,0\n''=1+1,0\n-5,1\n'-5x,1\n"'@a,b",2\n''-5,2\n"x;=y",3\n"#""z",3\n`);
    expect([stderr, run(`components ${input} --raw`).stdout]).toEqual([
      expect.stringContaining("5 ids got a leading '"),
      expect.stringContaining("\n=1+1,0\n'=1+1,0\n"),
    ]);
    for (const sides of ["", "--two-sources"]) {
      const json = file("odd.json", run(`components ${input} --json ${sides}`).stdout);
      expect(run(`compare - ${json}`, run(`components ${input} ${sides}`).stdout).stderr).toMatch(
        /^8 ids: 4 predicted clusters, 4 true/,
      );
    }
  });
});

test("partitions lists, counts and shards", () => {
  expect(run("partitions 3").stdout).toBe("0 0 0\n0 0 1\n0 1 0\n0 1 1\n0 1 2\n");
  expect(JSON.parse(run("partitions 4 --min-size 2 --min-subsets 2 --shard 1/2 --json").stdout)).toEqual([
    [0, 1, 0, 1],
    [0, 1, 1, 0],
  ]);
  expect(
    ["30", "4 --max-size 3 --max-subsets 2 --json"].map((rest) => run(`partitions ${rest} --count`).stdout),
  ).toEqual(["846749014511809332450147\n", '"7"\n']);
});

test("--version, and --help with examples", () => {
  expect(run("--version").stdout.trim()).toBe(JSON.parse(readFileSync("package.json", "utf8")).version);
  for (const command of ["", "components", "why", "compare", "partitions"]) {
    expect(run(`${command} --help`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Examples:\n  disjoint "),
    });
  }
});

test.each([
  ["", /Usage/],
  ["component", /Did you mean components/],
  ["components nowhere.csv", /nowhere.csv: .*no such file/],
  ["components - -", /only once/],
  ["components --score p", /go together/],
  ["components --score p --threshold high", /must be a number/],
  ["components --delimiter ::", /one character/],
  ["components --encoding klingon", /^disjoint: --encoding klingon is unknown/],
  ["components --items -", /not both/],
  [`components --items ${pairs} --two-sources`, /no side/],
  ["components", /standard input, line 3: a quote/, 'source,target\na,b\nc,"d\n'],
  [`why a typo ${pairs}`, /"typo" is not in pairs.csv/],
  ["compare - -", /not both/],
  [`compare - ${pairs}`, /line 3: the id "a" is in two clusters, "0" and "1"/, "id,cluster\na,0\na,1"],
  ["partitions 1.5", /whole number/],
  ["partitions 2001 --count", /0 to 2000/],
  ["partitions 3 --shard 2/2", /INDEX\/COUNT/],
  ["partitions 3 --shard 0/2 --count", /cannot be used with/],
])("disjoint %s fails cleanly", (line, message, input = "") => {
  expectFailure(run(line, input), message);
});
