// A git URL installs only the repository's root package. This builds the workspace and gathers it under `dist`, where
// that package offers it as `disjoint/core`, `disjoint/unify`... and the `disjoint` command.
import { execSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderOf, PACKAGES, ROOT } from "./packages.mjs";

// The build starts with pnpm's install, which runs `prepare` again.
if (process.env.npm_lifecycle_event === "prepare" && /pnpm[^/\\]*$/.test(process.env.npm_execpath ?? ""))
  process.exit();

// Flags of the install that asked for this package, such as --global or --omit=dev, are not meant for its build.
const inherited = /^(NODE_ENV|npm_config_(global|prefix|location|omit|production))$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
execSync("npm run -s build -- --filter=./packages/*", { cwd: ROOT, env, stdio: ["ignore", 2, 2] });

rmSync(join(ROOT, "dist"), { recursive: true, force: true });
for (const name of PACKAGES) {
  const [from, to] = [join(folderOf(name), "dist"), join(ROOT, "dist", name)];
  mkdirSync(to, { recursive: true });
  for (const file of readdirSync(from)) {
    // A package may import itself by name, which leaves one copy of core.
    const text = readFileSync(join(from, file), "utf8").replace(/(["'])@disjoint\//g, "$1disjoint/");
    writeFileSync(join(to, file), text, { mode: name === "cli" ? 0o755 : 0o644 });
  }
}
