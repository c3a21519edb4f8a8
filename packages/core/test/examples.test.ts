import { runExample } from "@disjoint/internal/testing";
import { expect, test } from "vitest";

test("kruskal finds the cheapest tree", () => {
  expect(runExample("kruskal")).toMatch(/^(.* m\n){5}total: 300 m\n$/);
});

test("why-together follows the shared details", () => {
  expect(runExample("why-together")).toContain(
    "shop/17 and app/88 share card 4242\napp/88 and support/5 share phone 555-0100\n",
  );
});

test("all-cores finds the twenty stripes", () => {
  expect(runExample("all-cores")).toMatch(/: 3999980 merges\n20 components\n$/);
});
