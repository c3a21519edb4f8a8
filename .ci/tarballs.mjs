import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderOf, PACKAGES, run } from "./packages.mjs";

/** Packs every built package into `folder`, as it would be published. Returns the files by package. */
export function pack(folder) {
  const files = Object.fromEntries(PACKAGES.map((name) => [name, join(folder, `${name}.tgz`)]));
  for (const name of PACKAGES)
    run("npm", ["run", "-s", "pnpm", "--", "--dir", folderOf(name), "pack", "--out", files[name]]);
  return files;
}

/** Makes `folder` an empty project, whose manifest also has `fields`. */
export function emptyProject(folder, fields = {}) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module", ...fields }));
  return folder;
}

/** Makes `folder` such a project, and installs `sources` there with npm. */
export function install(folder, sources, fields) {
  run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", ...sources], emptyProject(folder, fields));
  return folder;
}
