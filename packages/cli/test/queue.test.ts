// Each test has a real Redis of its own on loopback. Faults strike while `pause.cjs` holds a task at a known point.
import { mkdirSync, mkdtempSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { range } from "@disjoint/internal/testing";
import { Queue } from "bullmq";
import getPort from "get-port";
import { Redis } from "ioredis";
import { describe, expect, onTestFinished, test } from "vitest";
import { QUEUE, VERSION } from "../src/runners/redis.js";
import { serve } from "../src/runners/worker.js";
import { launch, start } from "./background.js";
import { expectFailure, file, folder, run } from "./run.js";
import { findTool } from "./tools.js";

const server = findTool("redis-server");
const PASSWORD = "s3cret-word";
const rows = range(3000).map((i) => `r${(i * 31) % 2500},"r${(i * 7) % 1900}",${(i % 10) / 10}\n`);
const content = `left,right,score\n${rows.join("")}`;
const flags = "--score score --threshold 0.5";
const expected = run(`components ${file("pairs.csv", content)} ${flags}`).stdout;

/** A Redis that keeps nothing over a restart, and a shared folder with the input in it. */
async function cluster(input = content) {
  const port = await getPort({ host: "127.0.0.1" });
  const url = `redis://:${PASSWORD}@127.0.0.1:${port}`;
  const shared = basename(mkdtempSync(join(folder, "shared-")));
  file(`${shared}/pairs.csv`, input);
  async function startRedis() {
    const redis = launch(server, ["--port", `${port}`, "--bind", "127.0.0.1", "--save", "", "--requirepass", PASSWORD]);
    await redis.said(/Ready to accept/);
    return redis;
  }
  return {
    url,
    shared,
    startRedis,
    redis: await startRedis(),
    files: () => readdirSync(join(folder, shared)),
    worker: (pauseAt = undefined) =>
      start(`worker --redis ${url} --work-dir ${shared} --threads 1`, { pauseAt, env: { DISJOINT_LEASE: "1" } }),
    submit: (more = "", env = {}) =>
      start(`components ${shared}/pairs.csv ${flags} --work-dir ${shared} ${more}`.trim(), {
        env: { DISJOINT_REDIS_URL: url, ...env },
      }),
    queue() {
      const connection = new Redis(url, { maxRetriesPerRequest: null }).on("error", () => {});
      onTestFinished(() => connection.disconnect());
      return new Queue(QUEUE, { connection }).on("error", () => {});
    },
  };
}

async function expectRight(submitter, { files }) {
  const { status, stdout, stderr } = await submitter.ended;
  expect(stderr).toMatch(/stage write/);
  expect([status, stdout === expected, stderr.includes(PASSWORD), files()]).toEqual([0, true, false, ["pairs.csv"]]);
}

describe.skipIf(!server)("on a queue", () => {
  test("two runs wait for workers and say so, with only relative paths in their jobs, and then share them", async () => {
    const site = await cluster();
    const [first, second] = [site.submit(), site.submit("--json")];
    await Promise.all([first, second].map(({ said }) => said(/no worker is listening/)));
    const queue = site.queue();
    const orders = JSON.stringify((await queue.getJobs()).map(({ data }) => data));
    expect([orders.includes('"path":"pairs.csv"'), orders.includes(folder)]).toEqual([true, false]);

    const workers = [site.worker(), site.worker()];
    expect((await second.ended).stdout).toBe(run(`components pairs.csv ${flags} --json`).stdout);
    await expectRight(first, site);
    expect(await queue.getJobs()).toEqual([]);
    for (const worker of workers) {
      await worker.said(/taking tasks/);
      worker.kill("SIGTERM");
      const { status, stderr } = await worker.ended;
      expect([status, stderr.includes(PASSWORD)]).toEqual([0, false]);
    }
  });

  test("a worker is killed in each stage", async () => {
    const site = await cluster();
    const submitter = site.submit();
    for (const kind of ["segment", "numbers", "labels", "rows"]) {
      const worker = site.worker(kind);
      await worker.paused();
      worker.kill();
    }
    site.worker();
    await expectRight(submitter, site);
  });

  test("a task runs twice at once", async () => {
    const site = await cluster();
    const [submitter, first] = [site.submit(), site.worker("labels")];
    await first.paused();
    // It loses its lease, and there is only one task of this stage for the second to take.
    first.kill("SIGSTOP");
    const second = site.worker("labels");
    await second.paused();
    first.kill("SIGCONT");
    for (const worker of [first, second]) worker.resume();
    await expectRight(submitter, site);
  });

  test("Redis restarts and has lost its jobs", async () => {
    const site = await cluster();
    const [submitter, worker] = [site.submit(), site.worker("numbers")];
    await worker.paused();
    site.redis.kill();
    await site.redis.ended;
    await site.startRedis();
    worker.resume();
    await expectRight(submitter, site);
  });

  test("Redis stays away", async () => {
    const site = await cluster();
    const [submitter, worker] = [site.submit("", { DISJOINT_REDIS_TIMEOUT: "3" }), site.worker("segment")];
    await worker.paused();
    site.redis.kill();
    expectFailure(await submitter.ended, /cannot use Redis at redis:\/\/127.0.0.1:\d+: it has not answered for 3 s/);
    expect(site.files()).toEqual(["pairs.csv"]);
  });

  test("an interrupted submitter takes its jobs and files away, and the worker goes on", async () => {
    const site = await cluster();
    const [submitter, worker] = [site.submit(`--output ${site.shared}/result.csv`), site.worker("numbers")];
    await worker.paused();
    submitter.kill("SIGINT");
    expect([(await submitter.ended).status, site.files()]).toEqual([130, ["pairs.csv"]]);
    expect(await site.queue().getWaitingCount()).toBe(0);
    worker.resume();
    await expectRight(site.submit(), site);
  });

  test("a bad row in a late piece is named by its file and line", async () => {
    const site = await cluster(`${content}a,b,high\n${rows[0]}`);
    site.worker();
    expectFailure(await site.submit().ended, /pairs.csv, line 3002: .*"high"/);
    expect(site.files()).toEqual(["pairs.csv"]);
  });

  test("a wrong password is refused, and not printed", async () => {
    const { url, shared } = await cluster();
    const result = await start(`worker --redis ${url.replace("word", "other")} --work-dir ${shared}`).ended;
    expectFailure(result, /cannot use Redis .*WRONGPASS/);
    expect(result.stderr).not.toMatch(/s3cret/);
  });
});

describe("a worker", () => {
  const shared = join(folder, "only");
  mkdirSync(join(shared, "run"), { recursive: true });
  writeFileSync(join(shared, "inside.csv"), "");
  symlinkSync(join(folder, "pairs.csv"), join(shared, "link.csv"));
  const pool = { perform: async ({ task }) => ({ result: task.pieces[0].plan.path }) };
  const order = (path, version = VERSION) => ({
    version,
    task: { stage: "read", job: { folder: "run" }, pieces: [{ plan: { path } }] },
  });

  test("refuses a task of another version", async () => {
    expect((await serve(order("inside.csv", "0.0.0"), shared, pool)).failure).toMatch(/and this run 0\.0\.0/);
  });

  test("reads only inside its folder", async () => {
    expect((await serve(order("inside.csv"), shared, pool)).result).toMatch(/only.inside\.csv$/);
    for (const path of ["../pairs.csv", join(folder, "pairs.csv"), "link.csv"])
      expect((await serve(order(path), shared, pool)).failure).toMatch(/outside the worker's --work-dir/);
  });
});
