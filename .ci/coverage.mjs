// `npm run coverage [PACKAGE...]`: runs the tests with coverage, and prints one table and the lines that never ran.
// Vitest sees only its own process, so c8 adds what the command's tests run in the built binary.
import { readFileSync, rmSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { folderOf, PACKAGES, ROOT, run, tool } from "./packages.mjs";

/** The lines (`DA`) or branches (`BRDA`) of an lcov report, each with whether it ran. */
function readReport(name, folder, kind) {
  const records = readFileSync(join(folderOf(name), folder, "lcov.info"), "utf8").split("end_of_record");
  return records.flatMap((record) => {
    const file = relative(ROOT, resolve(folderOf(name), /^SF:(.*)/m.exec(record)?.[1] ?? "")).replaceAll("\\", "/");
    const entries = record.matchAll(new RegExp(`^${kind}:(.*),(\\d+)$`, "gm"));
    return Array.from(entries, ([, place, hits]) => ({ place: `${file}:${place}`, ran: hits > 0 }));
  });
}

const test = (name, env) =>
  run(tool("vitest"), ["run", "--config", "../../.config/vitest.ts", "--coverage"], folderOf(name), env);

/** The binary is many chunks, which c8 maps back to the sources one process at a time. */
function testCommand() {
  const [cli, binary] = [folderOf("cli"), "coverage/binary"];
  const raw = join(cli, "coverage/raw");
  rmSync(raw, { recursive: true, force: true });
  run("npm", ["run", "build", "--", "--sourcemap", "--out-dir", binary], cli);
  test("cli", { ...process.env, DISJOINT_BINARY: `${binary}/main.js`, NODE_V8_COVERAGE: raw });
  const report = [
    "report",
    "--merge-async",
    "--temp-directory",
    raw,
    "--reporter",
    "lcovonly",
    "--reports-dir",
    binary,
  ];
  run(tool("c8"), [...report, "--include", `${binary}/*.js`, "--exclude", "none"], cli);
  rmSync(raw, { recursive: true });
}

const names = process.argv.length > 2 ? process.argv.slice(2) : ["internal", ...PACKAGES];
for (const name of names) {
  if (name === "cli") testCommand();
  else test(name);
}

const [lines, branches] = ["DA", "BRDA"].map((kind) =>
  names.flatMap((name) => readReport(name, "coverage/tests", kind)),
);
const inBinary = names.includes("cli") ? readReport("cli", "coverage/binary", "DA") : [];
const ran = new Set([...lines, ...branches, ...inBinary].filter(({ ran }) => ran).map(({ place }) => place));
const placesIn = (entries, folder) =>
  [...new Set(entries.map(({ place }) => place))].filter((place) => place.startsWith(folder));
function share(entries, name) {
  const places = placesIn(entries, `packages/${name}/`);
  return `${places.filter((place) => ran.has(place)).length} of ${places.length}`;
}

// The two tools number branches differently, so the command's cannot be added up.
console.table(
  names.map((name) => ({ name, lines: share(lines, name), branches: name === "cli" ? "" : share(branches, name) })),
);
for (const place of names.flatMap((name) => placesIn(lines, `packages/${name}/`)))
  if (!ran.has(place)) console.log(`never ran: ${place}`);
