import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** The checks on the repository as a whole. They need the packages built. */
export default defineConfig({
  root: fileURLToPath(new URL("checks", import.meta.url)),
  cacheDir: "../../node_modules/.vite",
  test: { globalSetup: "setup.ts", testTimeout: 300_000, hookTimeout: 300_000 },
});
