// Runs each package's tests with coverage, and prints one table with the lines that never ran.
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

const names = ["internal", ...PACKAGES];
const test = (name) =>
  run(tool("vitest"), ["run", "--config", "../../.config/vitest.ts", "--coverage"], folderOf(name));
for (const name of names.filter((name) => name !== "cli")) test(name);

const cli = folderOf("cli");
const raw = join(cli, "coverage/binary/raw");
rmSync(raw, { recursive: true, force: true });
run("npm", ["run", "build", "--", "--sourcemap", "--out-dir", "coverage/binary"], cli);
Object.assign(process.env, { DISJOINT_BINARY: "coverage/binary/main.js", NODE_V8_COVERAGE: raw });
test("cli");
const c8 = ["report", "--temp-directory", raw, "--reporter", "lcovonly", "--reports-dir", "coverage/binary"];
run(tool("c8"), [...c8, "--include", "coverage/binary/main.js", "--exclude", "none"], cli);

const [lines, branches] = ["DA", "BRDA"].map((kind) =>
  names.flatMap((name) => readReport(name, "coverage/tests", kind)),
);
const ran = new Set(
  [...lines, ...branches, ...readReport("cli", "coverage/binary", "DA")]
    .filter(({ ran }) => ran)
    .map(({ place }) => place),
);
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
for (const place of placesIn(lines, "packages/")) if (!ran.has(place)) console.log(`never ran: ${place}`);
