// `npm start`: builds the command if it is out of date, and runs it on the sample or with the given arguments.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { BELOW, folderOf, ROOT, run } from "./packages.mjs";

const binary = join(folderOf("cli"), "dist/main.js");
const names = [...BELOW.cli, "cli"];
const changedAt = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);
const sourcesOf = (name) =>
  readdirSync(folderOf(name))
    .filter((entry) => !/^(\.|node_modules$|dist$|coverage$|test$|examples$)/.test(entry))
    .map((entry) => join(folderOf(name), entry))
    .flatMap((path) =>
      statSync(path).isFile() ? path : readdirSync(path, { recursive: true }).map((file) => join(path, file)),
    );

const sources = [join(ROOT, "pnpm-lock.yaml"), ...["internal", ...names].flatMap(sourcesOf)];
const isBuilt =
  existsSync(join(ROOT, "node_modules")) && names.every((name) => existsSync(join(folderOf(name), "dist")));
if (!isBuilt || sources.some((path) => changedAt(path) > changedAt(binary))) {
  console.error("building the command...");
  // Declarations take most of a build's time, and running needs none. A later full build writes them.
  run("npm", ["run", "-s", "setup", "--", "--filter=disjoint", "--filter=@disjoint/cli..."]);
  run("npm", ["run", "-s", "pnpm", "--", "--filter=@disjoint/cli...", "run", "build", "--no-dts"]);
}

// npm runs scripts in the root, but the user's paths are relative to where it was called.
const cwd = process.env.INIT_CWD ?? process.cwd();
const sample = relative(cwd, join(folderOf("cli"), "examples/pairs.csv"));
const given = process.argv.slice(2);
const args = given.length > 0 ? given : ["components", sample, "--score", "score", "--threshold", "0.8"];
if (given.length === 0) console.error(`$ disjoint ${args.join(" ")}`);
const { status } = spawnSync(process.execPath, [binary, ...args], { cwd, stdio: "inherit" });
if (given.length === 0) console.error("\nFor a file of your own: npm start -- components my.csv");
process.exitCode = status ?? 2;
