// What the tests of rules, lasting ids, thresholds and the report share.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import Papa from "papaparse";
import { expect } from "vitest";
import { Report } from "../src/output/report.js";
import { file, folder, run } from "./run.js";

/** Writes a CSV file, and returns its whole path. */
export const csv = (name, header, rows) =>
  join(folder, file(name, `${Papa.unparse([header.split(","), ...rows], { newline: "\n" })}\n`));

/** Scored pairs among few ids, with ties, repeats and loops. */
export const scoredPairs = (id = fc.integer({ min: 0, max: 11 }).map((number) => `r${number}`)) =>
  fc.array(
    fc.tuple(
      id,
      id,
      fc.integer({ min: -2, max: 8 }).map((eighths) => eighths / 8),
    ),
    { minLength: 1, maxLength: 25, size: "max" },
  );

/** Runs a command in this process, which is fast enough for a property. `said` has its summary and warnings. */
export async function call(command, flags, ...args) {
  const [pieces, lines] = [[], []];
  const report = Object.assign(new Report({}), {
    say: (line) => lines.push(line),
    warn: (place, doubt) => lines.push(`warning: ${place}: ${doubt}`),
  });
  async function write(output) {
    for await (const piece of output) pieces.push(Buffer.from(piece));
  }
  await command({ flags, write, report }, ...args);
  const text = Buffer.concat(pieces).toString();
  return { text, rows: flags.json && text ? JSON.parse(text) : [], said: lines.join("\n") };
}

/** Runs `report` with these arguments. Returns the page's path, its text and its data, and the summary. */
export function reportOf(line, name = "page.html", nodeFlags = []) {
  const { status, stderr } = run(`report ${line} --output ${name}`, "", nodeFlags);
  expect(status, stderr).toBe(0);
  const path = join(folder, name);
  const html = readFileSync(path, "utf8");
  return { path, html, data: JSON.parse(/id="data">(.*?)<\/script>/s.exec(html)[1]), said: stderr };
}
