// Compiles the kernel into a module that holds its bytes, so that the bundle needs no file beside it.
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const folder = fileURLToPath(new URL(".", import.meta.url));
const flags = ["--baseDir", folder, "--outFile", "kernel.wasm", "-O3", "--runtime", "stub", "--noAssert"];
let binary;
const { error } = await asc.main(["index.ts", "--enable", "simd", ...flags], {
  stderr: process.stderr,
  writeFile: (_name, bytes) => {
    binary = bytes;
  },
});
if (error) throw error;

mkdirSync(`${folder}dist`, { recursive: true });
// A list of numbers is longer than base64, but smaller once compressed.
writeFileSync(`${folder}dist/binary.ts`, `export const BINARY: readonly number[] = [${binary}];\n`);
