// Tries an install, with each part that is loaded only on demand and so could be left out unnoticed.
// A site is a `folder` and an `env`, and the words that start a script (`runtime`) and the `command` there.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import getPort from "get-port";
import { folderOf, ROOT, run } from "../packages.mjs";

/** The command's example, and the same rows as other programs write them. */
const EXAMPLE = join(folderOf("cli"), "examples/pairs.csv");
const SAMPLES = join(ROOT, ".ci/runtimes/samples");
const CLUSTERS = "id,cluster\ncrm-1,0\nshop-7,0\nmail-4,0\ncrm-2,1\nshop-9,1\ncrm-3,2\nmail-8,3\n";
const LINKING = ["--score", "score", "--threshold", "0.8"];

const runAt = ({ folder, env }, [program, ...words]) => run(program, words, folder, env);
const disjoint = (site, ...words) => runAt(site, [...site.command, ...words]);

/** Writes `chains.csv`, 20,000 ids in seven clusters, and returns what `components` must print for it. */
function writeChains({ folder }) {
  const ids = Array.from({ length: 20_000 }, (_, i) => i);
  const pairs = ids.map((i) => `k${i},k${i < 7 ? i : i - 7}\n`);
  writeFileSync(join(folder, "chains.csv"), `left,right\n${pairs.join("")}`);
  return `id,cluster\n${ids.map((i) => `k${i},${i % 7}\n`).join("")}`;
}

/** Runs the libraries, whose names start with `prefix`, and with them the kernel. */
export function checkLibraries(site, prefix) {
  copyFileSync(join(ROOT, ".ci/runtimes/exercise.mjs"), join(site.folder, "exercise.mjs"));
  const script = `import { exercise } from "./exercise.mjs"; console.log(await exercise((name) => import("${prefix}" + name)));`;
  writeFileSync(join(site.folder, "main.mjs"), script);
  assert.equal(runAt(site, [...site.runtime, "main.mjs"]), "ok\n");
}

/** Reads each format, runs on two threads, and writes a report. */
export function checkCommand(site) {
  for (const file of [EXAMPLE, ...readdirSync(SAMPLES).map((name) => join(SAMPLES, name))])
    assert.equal(disjoint(site, "components", file, ...LINKING), CLUSTERS, file);
  const expected = writeChains(site);
  assert.ok(disjoint(site, "components", "chains.csv", "--threads", "2") === expected, "on two threads");
  disjoint(site, "report", EXAMPLE, ...LINKING, "--output", "report.html");
  assert.match(readFileSync(join(site.folder, "report.html"), "utf8"), /^(?=.*shop-9)(?=.*addEventListener)/s);
}

/** Starts a program, and waits until it prints `ready`. It is ended when `signal` aborts. */
function start({ folder, env }, [program, ...words], ready, signal) {
  const child = spawn(program, words, { cwd: folder, env, signal, killSignal: "SIGKILL" });
  let printed = "";
  return new Promise((resolve, reject) => {
    const listen = (text) => {
      printed += text;
      if (printed.includes(ready)) resolve();
    };
    for (const stream of [child.stdout, child.stderr]) stream.on("data", listen);
    child.on("error", reject).on("exit", () => reject(new Error(`${program} ended:\n${printed}`)));
  });
}

/** Installs the queue's packages as the command advises, and has a worker do a job, through a Redis of its own. */
export async function checkQueue(site) {
  const [port, expected, done] = [await getPort({ host: "127.0.0.1" }), writeChains(site), new AbortController()];
  const queue = ["--redis", `redis://127.0.0.1:${port}`, "--work-dir", "."];
  try {
    const server = ["redis-server", "--bind", "127.0.0.1", "--port", `${port}`, "--save", ""];
    await start(site, server, "Ready to accept connections", done.signal);
    const [program, ...job] = [...site.command, "components", "chains.csv", ...queue];
    const { stderr } = spawnSync(program, job, { cwd: site.folder, env: site.env, encoding: "utf8", timeout: 60_000 });
    const advice = /npm install [\w@ ]+$/m.exec(stderr);
    assert.ok(advice, `without its peers, the queue must name them; got: ${stderr}`);
    runAt(site, advice[0].split(" "));
    await start(site, [...site.command, "worker", ...queue], "taking tasks", done.signal);
    assert.ok(runAt(site, [program, ...job]) === expected, "on a queue");
  } finally {
    done.abort();
  }
}
