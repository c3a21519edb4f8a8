import { defineConfig } from "tsup";
import { bundlePage } from "./page/build.js";

/** Bundling turns each top-level `const` into a `var`, which V8 reloads at every use instead of folding it. */
const restoreConstants = (code: string): string => code.replace(/^var (?=\[?[A-Z]\w*[, ])/gm, "const ");

export default defineConfig({
  entry: { main: "src/main.ts", thread: "src/runners/thread.ts" },
  format: "esm",
  target: "node20",
  clean: true,
  esbuildPlugins: [bundlePage],
  plugins: [{ name: "restore-constants", renderChunk: (code) => ({ code: restoreConstants(code) }) }],
});
