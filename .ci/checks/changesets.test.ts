import readChangesets from "@changesets/read";
import { expect, test } from "vitest";
import { PACKAGES, ROOT } from "../packages.mjs";

// A formatter can take a changeset's front matter for a heading, which would show only at the release.
test("every changeset parses, and names only published packages", async () => {
  const named = (await readChangesets(ROOT)).flatMap(({ releases }) => releases.map(({ name }) => name));
  expect(named.filter((name) => !PACKAGES.includes(name.replace("@disjoint/", "")))).toEqual([]);
});
