import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { Report } from "../src/output/report.js";
import { BINARY, expectFailure, file, folder, run } from "./run.js";

const contentOf = (name) => readFileSync(join(folder, name), "utf8");
const temporaries = () => readdirSync(folder).filter((name) => name.endsWith(".tmp"));

test("--output replaces its file only on success", () => {
  const output = file("out.csv", "old");
  expectFailure(run(`components --output ${output}`, 'a,b\nc,"d'), /line 2/);
  expect(contentOf(output)).toBe("old");
  expect(run(`components --output ${output}`, "a,b").stdout).toBe("");
  expect([contentOf(output), temporaries()]).toEqual(["id,cluster\na,0\nb,0\n", []]);
});

test("--output keeps a link and the permissions, and may be the input", () => {
  const target = join(folder, file("private.csv", "a,b"));
  chmodSync(target, 0o600);
  symlinkSync(target, join(folder, "link.csv"));
  run("components link.csv --output link.csv");
  expect([contentOf("private.csv"), statSync(target).mode & 0o777]).toEqual(["id,cluster\na,0\nb,0\n", 0o600]);
  expect(lstatSync(join(folder, "link.csv")).isSymbolicLink()).toBe(true);
});

test("a destination that cannot be written fails before the input is read", () => {
  expectFailure(run("components nowhere.csv --output missing/out.csv"), /cannot write missing\/out.csv: no such file/);
  expectFailure(run("components nowhere.csv --output ."), /needs the name of a file/);
});

test("an interrupted run leaves the old file and nothing else", async () => {
  const child = spawn(process.execPath, [BINARY, "partitions", "30", "--output", file("kept.txt", "old")], {
    cwd: folder,
  });
  await vi.waitUntil(() => temporaries().length > 0, { timeout: 60_000 });
  child.kill("SIGINT");
  expect([(await once(child, "exit"))[0], contentOf("kept.txt"), temporaries()]).toEqual([130, "old", []]);
});

test("a closed pipe ends an endless listing quietly", async () => {
  const child = spawn(process.execPath, [BINARY, "partitions", "30"]);
  const complaint = vi.fn();
  child.stderr.on("data", complaint);
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect([(await once(child, "close"))[0], complaint.mock.calls]).toEqual([0, []]);
});

test.each([
  [true, false, "\rlate\x1b[K\r\x1b[Kdone\n"],
  [false, false, "done\n"],
  [true, true, ""],
])("progress shows only late, and is cleared (terminal %s, quiet %s)", (isTTY, quiet, expected) => {
  let written = "";
  const write = (text) => {
    written += text;
  };
  vi.useFakeTimers();
  vi.spyOn(process, "stderr", "get").mockReturnValue({ isTTY, write });
  const report = new Report({ quiet });
  report.progress(() => "early");
  vi.advanceTimersByTime(1000);
  report.progress(() => "late");
  report.summarise("done");
  vi.restoreAllMocks();
  vi.useRealTimers();
  expect(written).toBe(expected);
});
