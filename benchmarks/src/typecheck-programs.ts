// The workloads of the typecheck suite that need children or conflicts.

import { err, ok } from "@disjoint/core";
import { boundBy, refines, TypeChecker, type TypeKey, type TypeLattice } from "@disjoint/typecheck";
import type { Run, Workload } from "./harness/suite.js";
import { seeded } from "./inputs.js";

type Type = "any" | "bool" | "option" | number;

const lattice: TypeLattice<Type, string> = {
  top: "any",
  equals: (a, b) => a === b,
  arity: (type) => (type === "any" ? undefined : type === "option" ? 1 : 0),
  meet(a, b) {
    if (typeof a === "number" && typeof b === "number") return ok(Math.max(a, b));
    return a === "any" ? ok(b) : b === "any" || a === b ? ok(a) : err("different kinds");
  },
};

function workload(name: string, size: number, unit: string, expected: string, prepare: () => Run): Workload {
  return {
    name: `${name}, ${size.toLocaleString("en-US")} ${unit}`,
    expected,
    contestants: [{ name: "TypeChecker", origin: "disjoint", prepare }],
  };
}

/** Each link copies two levels of children, and then the innermost type widens all along the chain. */
export const covariantChain = (size: number): Workload =>
  workload("covariant chain", size, "links", "option(option(64))", () => () => {
    const checker = new TypeChecker({ ...lattice, variance: (type) => (type === "any" ? undefined : "covariant") });
    const inner = checker.lift(8);
    let last = checker.lift("option", [checker.lift("option", [inner])]);
    for (let i = 0; i < size; i++) {
      const next = checker.newKey();
      checker.impose(refines(next, last), i);
      last = next;
    }
    checker.impose(boundBy(inner, 64));
    return { answer: () => checker.formatType(last) };
  });

export const conflicts = {
  /** Each variable refines a random earlier one, so all are connected, and an error has about ln(size) causes. */
  scattered: (size: number): Workload =>
    workload("errors explained", size, "statements", `${size / 50} explained`, () => () => {
      const [checker, random] = [new TypeChecker(lattice), seeded()];
      const keys = [checker.newKey()];
      checker.impose(boundBy(keys[0], 8), 0);
      let explained = 0;
      for (let i = 1; i <= size; i++) {
        const used = keys[Math.floor(random() * keys.length)];
        const outcome = checker.impose(
          i % 50 === 0 ? boundBy(used, "bool") : refines(keys[keys.push(checker.newKey()) - 1], used),
          i,
        );
        if (!outcome.ok && checker.explain(outcome.error)[0].reason === 0) explained++;
      }
      return { answer: () => `${explained} explained` };
    }),

  shuffledChain: (size: number): Workload =>
    workload("shuffled chain explained", size, "links", `${size + 2} causes`, () => {
      const [checker, random] = [new TypeChecker(lattice), seeded()];
      const keys: TypeKey[] = Array.from({ length: size + 1 }, () => checker.newKey());
      const links = keys.slice(1).map((key, i) => ({ link: refines(key, keys[i]), rank: random() }));
      checker.impose(boundBy(keys[0], 8));
      for (const { link } of links.sort((a, b) => a.rank - b.rank)) checker.impose(link);
      return () => {
        const outcome = checker.impose(boundBy(keys[size], "bool"));
        const causes = outcome.ok ? [] : checker.explain(outcome.error);
        return { answer: () => `${causes.length} causes` };
      };
    }),
};
