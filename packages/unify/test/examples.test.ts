import { runExample } from "@disjoint/internal/testing";
import { expect, test } from "vitest";

test("infer gives principal types, and the right errors", () => {
  const expected = {
    "fun f -> fun g -> fun x -> f (g x)": ": ('a -> 'b) -> ('c -> 'a) -> 'c -> 'b",
    "let id = fun x -> x in id id 1": ": int",
    "fun x -> let y = x in y": ": 'a -> 'a",
    "fun f -> let g = fun x -> f x in g 1": ": (int -> 'a) -> 'a",
    "(fun id -> id id 1) (fun x -> x)": "TypeError: a type would contain itself",
    "fun x -> (fun alias -> alias x) x": "TypeError: a type would contain itself",
    "1 2": "TypeError: int is not ->",
    "fun x ->": "SyntaxError: unexpected <end>",
  };
  const printed = Object.entries(expected).map(([source, type]) => `${source}\n  ${type}\n`);
  expect(runExample("infer", ...Object.keys(expected))).toBe(printed.join(""));
});

test("search finds the one plan", () => {
  expect(runExample("search")).toBe("design Tue, review Tue, demo Fri, retro Fri\n");
});
