// Tries the packages where the tests do not: installed from git, and in other runtimes, which this script installs.
// The git route sees only what is committed.
import assert from "node:assert/strict";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { folderOf, LIBRARIES, ROOT, run } from "../packages.mjs";
import { install, pack } from "../tarballs.mjs";
import { checkChromium } from "./chromium.mjs";

const OLDEST_TYPESCRIPT = "typescript@5.6";
const RUNTIMES = [
  ["node@22", "node"],
  ["node@24", "node"],
  ["bun", "bun"],
  ["deno", "deno", "run", "--allow-all"],
];

/** Runs the libraries, whose names start with `prefix`, and the command at `binary`. */
function checkProject(project, prefix, binary, [runtime, ...flags]) {
  copyFileSync(join(ROOT, ".ci/runtimes/exercise.mjs"), join(project, "exercise.mjs"));
  const script = `import { exercise } from "./exercise.mjs"; console.log(await exercise((name) => import("${prefix}" + name)));`;
  writeFileSync(join(project, "main.mjs"), script);
  assert.equal(run(runtime, [...flags, "main.mjs"], project), "ok\n");
  const clusters = run(runtime, [...flags, binary, "components", join(folderOf("cli"), "examples/pairs.csv")], project);
  assert.match(clusters, /^id,cluster\ncrm-1,0\n(.*,0\n){4}crm-3,1\nmail-8,1\n$/);
}

const scratch = mkdtempSync(join(tmpdir(), "disjoint-"));
try {
  const fromGit = install(join(scratch, "git"), [`git+${pathToFileURL(ROOT)}`]);
  checkProject(fromGit, "disjoint/", "node_modules/.bin/disjoint", [process.execPath]);
  assert.equal(run(process.execPath, ["-p", 'require("disjoint/partition").bell(5).toString()'], fromGit), "52\n");
  console.log(`ok  from git, in Node ${process.versions.node}`);

  const prefix = join(scratch, "global");
  run("npm", ["install", "--global", "--install-links", "--prefix", prefix, `git+${pathToFileURL(ROOT)}`], scratch);
  assert.equal(run(join(prefix, "bin/disjoint"), ["partitions", "5", "--count"], scratch), "52\n");
  console.log("ok  from git, globally");

  const tools = ["playwright-core", OLDEST_TYPESCRIPT];
  const project = install(join(scratch, "project"), [...Object.values(pack(scratch)), ...tools]);
  const imports = LIBRARIES.map((name) => `export * as ${name} from "@disjoint/${name}";\n`);
  for (const file of ["types.mts", "types.cts"]) writeFileSync(join(project, file), imports.join(""));
  const strictly = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];
  run(join(project, "node_modules/.bin/tsc"), [...strictly, "types.mts", "types.cts"], project);
  console.log(`ok  ${OLDEST_TYPESCRIPT}`);

  for (const [source, name, ...flags] of RUNTIMES) {
    const runtime = join(install(join(scratch, source), [source]), "node_modules/.bin", name);
    checkProject(project, "@disjoint/", "node_modules/@disjoint/cli/dist/main.js", [runtime, ...flags]);
    console.log(`ok  ${name} ${run(runtime, ["--version"]).match(/\d[\d.]+/)}`);
  }
  console.log(`ok  Chromium ${await checkChromium(project)}`);
} finally {
  rmSync(scratch, { recursive: true });
}
