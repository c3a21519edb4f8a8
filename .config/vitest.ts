import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** The tests of every package. The root is the package that runs them. */
export default defineConfig({
  root: process.cwd(),
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: [fileURLToPath(new URL("seed.ts", import.meta.url))],
    execArgv: ["--expose-gc"],
    // Only a guard against hangs: speed is measured in `benchmarks`.
    testTimeout: 120_000,
    coverage: { include: ["src/**"], reporter: ["text", "json-summary"] },
  },
});
