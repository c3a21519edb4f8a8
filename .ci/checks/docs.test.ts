// Every `ts` block is a whole program, and its `// →` comments are the lines that it must print.
// In a `console` block, each `$` line is run in the document's folder and must print the lines below it.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, inject, test } from "vitest";
import { PACKAGES, ROOT, run } from "../packages.mjs";
import { compile } from "./typescript.js";

const project = inject("project");
// `docs/api` is generated.
const pages = readdirSync(join(ROOT, "docs"), { recursive: true }).filter((file) => /^(?!api\/).*\.md$/.test(file));
const documents = [
  "README.md",
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
  ...pages.map((page) => `docs/${page}`),
];
const textOf = (document) => readFileSync(join(ROOT, document), "utf8");

// The tutorial writes files, so it gets a copy of the folder in which its reader works.
const examples = join(project, "tutorial");
cpSync(join(ROOT, "packages/cli/examples"), examples, { recursive: true });

const blocksIn = (language) =>
  documents.flatMap((document) =>
    [...textOf(document).matchAll(new RegExp(`^\`\`\`(?:${language})\n([^]*?)^\`\`\``, "gm"))].map(([, code], i) => ({
      title: `${document}, block ${i + 1}`,
      file: `${document.replace(/\W/g, "-")}-${i + 1}`,
      folder: document === "docs/tutorial.md" ? examples : dirname(join(ROOT, document)),
      code,
    })),
  );

const programs = blocksIn("ts|typescript");
beforeAll(() => {
  for (const { file, code } of programs) writeFileSync(join(project, `${file}.mts`), code);
  compile(
    project,
    programs.map(({ file }) => `${file}.mts`),
  );
});

test.each(programs)("$title prints what it shows", ({ file, code }) => {
  const shown = [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => `${line}\n`);
  expect([shown.length > 0, run(process.execPath, [`${file}.mjs`], project)]).toEqual([true, shown.join("")]);
});

test.each(blocksIn("console"))("$title shows what its commands print", ({ folder, code }) => {
  for (const [command, ...shown] of code
    .split(/^\$ /m)
    .slice(1)
    .map((part) => part.split("\n"))) {
    const script = `PATH="${join(project, "node_modules/.bin")}:$PATH"; { ${command}; } 2>&1`;
    expect(run("sh", ["-c", script], folder)).toBe(shown.join("\n"));
  }
});

/** The anchors that GitHub and npm give to a document's headings. */
const anchorsIn = (document) =>
  Array.from(textOf(document).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test.each(documents)("the links in %s lead somewhere", (document) => {
  const broken = [...textOf(document).matchAll(/]\(([^):#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(document), path) : document;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsIn(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
