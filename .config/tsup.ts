import { defineConfig } from "tsup";

/** The build of every library: ESM, CJS and types, with `@disjoint/internal` folded in. */
export default defineConfig({
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  clean: true,
  plugins: [
    {
      // Bundling turns each top-level `const` into a `var`, which V8 reloads at every use instead of folding it.
      name: "restore-constants",
      renderChunk: (code) => ({ code: code.replace(/^var (?=[A-Z]\w* =)/gm, "const ") }),
    },
  ],
  // tsup's declaration build sets `baseUrl`, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: "6.0" } },
});
