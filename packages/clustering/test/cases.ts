import fc from "fast-check";
import { expect } from "vitest";
import { Clustering } from "../src/index.js";

export const POLICIES = ["error", "singleton", "ignore", "sample", "penalize"];

/** Some of the items 0 to `last`, in up to five clusters. */
export const someClustering = (last) =>
  fc
    .uniqueArray(fc.tuple(fc.nat(last), fc.nat(4)), { selector: ([item]) => item, size: "medium", maxLength: last + 1 })
    .map((entries) => Clustering.fromEntries(entries));

/** Matches `expected`, with each number in it to nine places. */
export const near = (expected) =>
  typeof expected === "number"
    ? expect.closeTo(expected, 9)
    : Object.fromEntries(Object.entries(expected).map(([name, part]) => [name, near(part)]));

export const throughJson = (value) => JSON.parse(JSON.stringify(value));
