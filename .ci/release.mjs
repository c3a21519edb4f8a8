// `npm run release`: publishes the built packages whose versions the registry lacks.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { addressedManifest, addressedReadme } from "./addressing.mjs";
import { folderOf, manifestIn, PACKAGES, ROOT, run } from "./packages.mjs";

const { GITHUB_SERVER_URL = "https://github.com", GITHUB_REPOSITORY } = process.env;
if (!GITHUB_REPOSITORY) {
  console.error("release: set GITHUB_REPOSITORY to this repository's owner/name, as a workflow does");
  process.exit(1);
}
const origin = { home: `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`, commit: run("git", ["rev-parse", "HEAD"]).trim() };

const originals = new Map();
function rewrite(file, change) {
  originals.set(file, readFileSync(file, "utf8"));
  writeFileSync(file, change(originals.get(file)));
}

// Ctrl-C stops the upload, and this process stays to put the files back.
process.on("SIGINT", () => {});
try {
  for (const name of PACKAGES) {
    const [folder, directory] = [folderOf(name), `packages/${name}`];
    const manifest = addressedManifest(manifestIn(folder), directory, origin);
    rewrite(join(folder, "package.json"), () => `${JSON.stringify(manifest, null, 2)}\n`);
    rewrite(join(folder, "README.md"), (text) => addressedReadme(text, directory, origin));
  }
  // Changesets calls pnpm, which fills in the `workspace:` ranges and leaves the upload to the npm beside this Node.
  const { status } = spawnSync("npm run -s changeset -- publish", { cwd: ROOT, shell: true, stdio: "inherit" });
  process.exitCode = status ?? 1;
} finally {
  for (const [file, text] of originals) writeFileSync(file, text);
}
