// Checks a program in a small expression language, and reports every error with the lines that cause it.
// Pass a file, or nothing for the sample. The language is in `language/`.
import { readFileSync } from "node:fs";
import { ProgramChecker } from "./language/checker.js";

const file = process.argv[2] ?? new URL("../sample.txt", import.meta.url);
const lines = new TextDecoder().decode(readFileSync(file)).split(/\r?\n/);

const program = new ProgramChecker();
for (const [index, text] of lines.entries()) if (text.trim()) program.check(text, index + 1);

for (const { line, message, because } of program.problems) {
  console.log(`line ${line}: ${message}`);
  for (const at of [...because.toSorted((a, b) => a - b), line])
    console.log(`  ${String(at).padStart(3)} | ${lines[at - 1]}`);
}
console.log(program.types().join("\n"));
