import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { LIBRARIES, run } from "../packages.mjs";

const WORKER = `onmessage = async ({ data: { shared, pairs } }) => {
  const { ConcurrentUnionFind } = await import("/core.js");
  postMessage(ConcurrentUnionFind.attach(shared).unionAll(pairs));
};`;

function findChromium() {
  const lookUp = () =>
    run("sh", ["-c", "command -v chromium || command -v chromium-browser || command -v google-chrome || true"]).trim();
  if (!process.env.CHROMIUM && !lookUp()) {
    if (process.getuid?.() !== 0) throw new Error("Install Chromium, or set CHROMIUM to its path.");
    run("sh", ["-c", "apt-get update -qq && apt-get install -y -qq chromium"]);
  }
  return process.env.CHROMIUM ?? lookUp();
}

/**
 * Serves the installed libraries on the loopback address. Every page but /plain is cross-origin isolated, and
 * /strict forbids WebAssembly.
 */
function serve(project) {
  const scripts = new Map(
    LIBRARIES.map((name) => [
      `/${name}.js`,
      readFileSync(join(project, `node_modules/@disjoint/${name}/dist/index.js`)),
    ]),
  );
  scripts.set("/exercise.js", readFileSync(new URL("exercise.mjs", import.meta.url))).set("/worker.js", WORKER);
  const imports = Object.fromEntries(LIBRARIES.map((name) => [`@disjoint/${name}`, `/${name}.js`]));
  const isolation = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };
  return createServer(({ url }, response) => {
    response.writeHead(200, {
      "Content-Type": scripts.has(url) ? "text/javascript" : "text/html",
      ...(url === "/plain" ? {} : isolation),
      ...(url === "/strict" ? { "Content-Security-Policy": "script-src 'self' 'unsafe-inline'" } : {}),
    });
    response.end(scripts.get(url) ?? `<script type="importmap">${JSON.stringify({ imports })}</script>`);
  }).listen(0, "127.0.0.1");
}

/** Runs in the page: two Web Workers join the same growing forest, and then the main thread resets it. */
async function joinInWorkers() {
  const { ConcurrentUnionFind } = await import("@disjoint/core");
  const sets = new ConcurrentUnionFind();
  const pairs = Int32Array.from({ length: 2_000_000 }, (_, i) => (i >> 1) + 7 * (i & 1));
  const start = () =>
    new Promise((resolve, reject) => {
      const worker = Object.assign(new Worker("/worker.js"), {
        onmessage: ({ data }) => resolve(data),
        onerror: reject,
      });
      worker.postMessage({ shared: sets.share(), pairs });
    });
  const merges = await Promise.all([start(), start()]);
  const joined = [merges[0] + merges[1], sets.toForest(1_000_007).setCount];
  // An announced call that never leaves: `reset` must wait by spinning, since this thread may not sleep.
  const stuck = sets.deepCopy();
  const pending = {
    length: 2,
    1: 0,
    get 0() {
      stuck.reset({ timeoutMs: 20 });
      return 0;
    },
  };
  const timedOut = await Promise.resolve()
    .then(() => stuck.unionAll(pending))
    .catch(({ message }) => /timed out/.test(message));
  sets.reset();
  return [...joined, timedOut, sets.find(700)];
}

/** Tries the libraries of `project` in a real browser, and returns its version. */
export async function checkChromium(project) {
  const { chromium } = createRequire(join(project, "package.json"))("playwright-core");
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-background-networking", "--disable-quic"],
  });
  const server = serve(project);
  try {
    await once(server, "listening");
    const [page, origin] = [await browser.newPage(), `http://127.0.0.1:${server.address().port}`];
    await page.goto(origin);
    assert.equal(
      await page.evaluate(async () => (await import("/exercise.js")).exercise((name) => import(`@disjoint/${name}`))),
      "ok",
    );
    assert.deepEqual(await page.evaluate(joinInWorkers), [1_000_000, 7, true, 700]);
    await page.goto(`${origin}/strict`);
    const inKernel = async () => (await import("/exercise.js")).joinInBulk(await import("@disjoint/core"));
    assert.equal(await page.evaluate(inKernel), 0);
    await page.goto(`${origin}/plain`);
    await assert.rejects(
      page.evaluate(async () => new (await import("@disjoint/core")).ConcurrentUnionFind()),
      /Cross-Origin-Embedder-Policy/,
    );
    return browser.version();
  } finally {
    await browser.close();
    server.close();
  }
}
