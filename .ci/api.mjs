// Compares each built package's public surface with its committed report, and with the names that are released.
// With --update, it rewrites the reports and adds to those names. It never takes one away.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { commandNames, libraryNames, lostNames } from "./names.mjs";
import { folderOf, PACKAGES, ROOT, run } from "./packages.mjs";

function librarySurface(name) {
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
  return { report, names: libraryNames(entry) };
}

function commandSurface() {
  const helpOf = (...words) => run(process.execPath, [join(folderOf("cli"), "dist/main.js"), ...words, "--help"]);
  const overview = helpOf();
  const commands = overview.split("Commands:")[1].matchAll(/^ {2}(\w+) \[options]/gm);
  const pages = [overview, ...Array.from(commands, ([, name]) => helpOf(name))];
  return {
    report: `## The flags of "@disjoint/cli"\n\n\`\`\`text\n${pages.join("\n")}\`\`\`\n`,
    names: pages.flatMap(commandNames),
  };
}

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

const textOf = (file) => (existsSync(file) ? readFileSync(file, "utf8") : "");

for (const name of PACKAGES) {
  const [reportFile, namesFile] = [join(folderOf(name), `${name}.api.md`), join(ROOT, `.ci/released/${name}.txt`)];
  const { report, names } = name === "cli" ? commandSurface() : librarySurface(name);
  const released = textOf(namesFile).match(/.+/g) ?? [];
  const lost = lostNames(released, names);
  if (lost.length > 0) {
    fail(`${name}: these names are released, and programs that use them would break:\n  ${lost.join("\n  ")}`);
  } else if (process.argv.includes("--update")) {
    writeFileSync(reportFile, report);
    writeFileSync(namesFile, `${[...new Set(names)].sort().join("\n")}\n`);
  } else if (textOf(reportFile) !== report || lostNames(names, released).length > 0) {
    fail(`${name}: the public surface differs from ${name}.api.md. If that is meant, run: npm run api -- --update`);
  } else console.log(`${name}: the public surface matches its report, and has all ${released.length} released names`);
}
