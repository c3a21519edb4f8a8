import { range, replayCases } from "@disjoint/internal/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { all, boundBy, equal, meetOf, refines, TypeChecker } from "../src/index.js";
import { lattice, spell } from "./lattice.js";
import { solveNaively } from "./naive-solver.js";

test("it gives rusttyc's answers", () => {
  replayCases("typecheck", () => {
    const checker = new TypeChecker(lattice);
    const keys = [];
    const keep = (key) => (key === undefined ? null : keys.push(key) - 1);
    return {
      newKey: () => keep(checker.newKey()),
      lift: (type, children) =>
        keep(
          checker.lift(
            type,
            children.map((i) => keys[i]),
          ),
        ),
      childKey: (parent, index) => keep(checker.childKey(keys[parent], index).value),
      boundBy: (key, type) => checker.impose(boundBy(keys[key], type)).ok,
      equal: (a, b) => checker.impose(equal(keys[a], keys[b])).ok,
      refines: (a, b) => checker.impose(refines(keys[a], keys[b])).ok,
      types: () => keys.map((key) => checker.getReifiedTypeTable(spell).get(key)),
    };
  });
});

const stepOf = (names) =>
  fc.record({
    name: fc.constantFrom(...names.split(" ")),
    picks: fc.array(fc.noBias(fc.nat(9999)), { minLength: 3, maxLength: 3 }),
    type: fc.constantFrom("int8", "int16", "int32", "bool", "opt", "pair", "tuple"),
  });
const CONSTRAINTS = "equal boundBy refines refines meetOf all";

function constraintOf({ name, type, picks }, keys) {
  const [a, b, c] = picks.map((pick) => keys[pick % keys.length]);
  return {
    equal: equal(a, b),
    boundBy: boundBy(a, type),
    refines: refines(a, b),
    meetOf: meetOf(a, [b, c]),
    all: all([all([boundBy(c, type), all([])]), meetOf(b, []), refines(a, b)]),
  }[name];
}

const treeOf = (checker, key, depth = 3) => [
  checker.getType(key),
  depth > 0 ? checker.getChildren(key).map((child) => treeOf(checker, child, depth - 1)) : [],
];

/** `given` and `causes` conflict, in the order imposed, and no cause can be left out. */
function expectMinimal(causes, given, imposed) {
  const constraints = causes.map(({ constraint }) => constraint);
  const reasons = causes.map(({ reason }) => reason);
  expect(causes).toEqual(imposed.filter(({ reason }) => reasons.includes(reason)));
  expect(solveNaively([...given, ...constraints])).toBeUndefined();
  for (const i of constraints.keys()) expect(solveNaively([...given, ...constraints.toSpliced(i, 1)])).toBeDefined();
}

test("types, rollbacks and explanations agree with a naive solver after every step", () => {
  const step = stepOf(`${CONSTRAINTS} ${CONSTRAINTS} new new new lift lift child child snapshot commit rollback`);
  let longest = 0;
  fc.assert(
    fc.property(fc.array(step, { minLength: 10, maxLength: 45, size: "max" }), (steps) => {
      const checker = new TypeChecker(lattice);
      let state = { keys: range(8).map(() => checker.newKey()), given: [], imposed: [] };
      const saved = [];
      const solve = (...more) =>
        solveNaively([...state.given, ...state.imposed.map((cause) => cause.constraint), ...more]);
      for (const [reason, step] of steps.entries()) {
        const { keys, given, imposed } = state;
        const [a, b] = step.picks.map((pick) => keys[pick % keys.length]);
        const before = [...checker.keys()];
        const constraint = constraintOf(step, keys);
        if (constraint) {
          const outcome = checker.impose(constraint, reason);
          expect(outcome.ok).toBe(solve(constraint) !== undefined);
          if (outcome.ok) imposed.push({ constraint, reason });
          else {
            const causes = checker.explain(outcome.error);
            longest = Math.max(longest, causes.length);
            expect([causes.at(-1).reason, [...checker.keys()]]).toEqual([reason, before]);
            expect(before).toContain(outcome.error.key);
            expectMinimal(causes, given, [...imposed, { constraint, reason }]);
          }
        } else if (step.name === "child") {
          const fact = { kind: "child", parent: a, index: step.picks[2] % 3, child: "wanted" };
          const outcome = checker.childKey(a, fact.index);
          expect(outcome.ok).toBe(solve(fact) !== undefined);
          if (outcome.ok) given.push({ ...fact, child: keys[keys.push(outcome.value) - 1] });
          else expectMinimal(checker.explain(outcome.error), [...given, fact], imposed);
        } else if (step.name === "lift") {
          const children = [a, b].slice(0, Math.min(step.picks[2] % 4, lattice.arity(step.type) ?? 2));
          const parent = checker.lift(step.type, children);
          given.push(
            boundBy(parent, step.type),
            ...children.map((child, index) => ({ kind: "child", parent, index, child })),
          );
          keys.push(parent);
        } else if (step.name === "new") keys.push(checker.newKey());
        else if (step.name === "snapshot")
          saved.push({ snapshot: checker.takeSnapshot(), state: structuredClone(state), before });
        else if (saved.length > 0 && step.name === "commit") checker.commitTo(saved.pop().snapshot);
        else if (saved.length > 0) {
          checker.rollbackTo(saved.at(-1).snapshot);
          expect([...checker.keys()]).toEqual(saved.at(-1).before);
          state = saved.pop().state;
        }
        expect(JSON.stringify(state.keys.map((key) => treeOf(checker, key)))).toBe(
          JSON.stringify(state.keys.map(solve())),
        );
      }
    }),
    { numRuns: 300 },
  );
  expect(longest).toBeGreaterThan(4);
});

test("the result does not depend on the order of constraints", () => {
  const orders = fc
    .array(stepOf(CONSTRAINTS), { maxLength: 12, size: "max" })
    .chain((steps) => fc.tuple(fc.constant(steps), fc.shuffledSubarray(steps, { minLength: steps.length })));
  fc.assert(
    fc.property(orders, (orders) => {
      const [first, second] = orders.map((steps) => {
        const checker = new TypeChecker(lattice);
        const keys = range(16).map(() => checker.newKey());
        return (
          steps.every((step) => checker.impose(constraintOf(step, keys)).ok) && keys.map((key) => treeOf(checker, key))
        );
      });
      expect(first).toEqual(second);
    }),
  );
});
