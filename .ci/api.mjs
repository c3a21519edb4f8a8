// Compares each built package's public surface with its committed report. With --update, rewrites the reports.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { folderOf, PACKAGES, run } from "./packages.mjs";

function libraryReport(name) {
  const [projectFolder, scratch] = [folderOf(name), mkdtempSync(join(tmpdir(), "disjoint-"))];
  const entry = join(projectFolder, "dist/index.d.ts");
  const compilerOptions = { strict: true, types: [], target: "es2023", module: "nodenext", skipLibCheck: true };
  const configObject = {
    projectFolder,
    mainEntryPointFilePath: entry,
    newlineKind: "lf",
    compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
    // Base classes are not exported, but their methods are public.
    apiReport: {
      enabled: true,
      reportFileName: "report",
      reportFolder: scratch,
      reportTempFolder: join(scratch, "new"),
      includeForgottenExports: true,
    },
  };
  const config = ExtractorConfig.prepare({ configObject, packageJsonFullPath: join(projectFolder, "package.json") });
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => Object.assign(message, { handled: true }),
  });
  const report = readFileSync(join(scratch, "report.api.md"), "utf8");
  rmSync(scratch, { recursive: true });
  return report;
}

function commandReport() {
  const helpOf = (...words) => run(process.execPath, [join(folderOf("cli"), "dist/main.js"), ...words, "--help"]);
  const commands = [
    ...helpOf()
      .split("Commands:")[1]
      .matchAll(/^ {2}(\w+) \[options]/gm),
  ].map(([, name]) => name);
  return `## The flags of "@disjoint/cli"\n\n\`\`\`text\n${[helpOf(), ...commands.map((name) => helpOf(name))].join("\n")}\`\`\`\n`;
}

for (const name of PACKAGES) {
  const file = join(folderOf(name), `${name}.api.md`);
  const report = name === "cli" ? commandReport() : libraryReport(name);
  if (process.argv.includes("--update")) writeFileSync(file, report);
  else if (!existsSync(file) || readFileSync(file, "utf8") !== report) {
    console.error(
      `${name}: the public surface differs from ${name}.api.md. If that is meant, run: npm run api -- --update`,
    );
    process.exitCode = 1;
  } else console.log(`${name}: the public surface matches its report`);
}
