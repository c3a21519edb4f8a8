import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Measurement } from "./suite.js";

const CRATE = fileURLToPath(new URL("../../native", import.meta.url));
const DEBIAN_CRATES = "/usr/share/cargo/registry";

let built: boolean | undefined;

/** Builds the Rust peers once, from Debian's crates where those are installed. Returns whether that worked. */
export function buildNative(): boolean {
  const cargo = (...flags: string[]): boolean =>
    spawnSync("cargo", ["build", "--release", ...flags], { cwd: CRATE }).status === 0;
  const fromDebian = [
    "--offline",
    "--config",
    'source.crates-io.replace-with="debian"',
    "--config",
    `source.debian.directory="${DEBIAN_CRATES}"`,
  ];
  built ??= (existsSync(DEBIAN_CRATES) && cargo(...fromDebian)) || cargo();
  return built;
}

/** Has the Rust program time one of its modes on these pairs. */
export function measureNative(mode: string, size: number, pairs: Int32Array): Measurement {
  return JSON.parse(
    execFileSync(`${CRATE}/target/release/native-peers`, [mode, String(size)], { input: pairs, encoding: "utf8" }),
  );
}
