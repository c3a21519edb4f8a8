import { lattice } from "./lattice.js";

/**
 * Applies every fact again and again until nothing changes. Returns a function that spells a key's type to a fixed
 * depth, or `undefined` if the facts conflict. Facts are constraints, and `{ kind: "child", parent, index, child }`.
 */
export function solveNaively(facts) {
  const nodes = new Map();
  let changed = true;
  const newNode = () => ({ type: "any", children: [] });
  const resolve = (node) => (node.same ? resolve(node.same) : node);
  const at = (key) => resolve(nodes.get(key) ?? nodes.set(key, newNode()).get(key));

  function narrow(node, type, count) {
    const met = lattice.meet(node.type, type);
    const arity = met.ok ? lattice.arity(met.value) : -1;
    if (Math.max(count, node.children.length) > arity) throw new RangeError("conflict");
    changed ||= met.value !== node.type || node.children.length < (arity ?? count);
    node.type = met.value;
    while (node.children.length < (arity ?? count)) node.children.push(newNode());
  }

  function flow(target, { type, children }) {
    changed ||= children.length > target.children.length;
    target.children.push(...children.slice(target.children.length));
    narrow(target, type, 0);
    for (const [i, child] of [...children].entries()) merge(resolve(target).children[i], child);
  }

  function merge(first, second) {
    const [a, b] = [resolve(first), resolve(second)];
    if (a === b) return;
    changed = true;
    b.same = a;
    flow(a, b);
  }

  function apply(fact) {
    if (fact.kind === "equal") merge(at(fact.a), at(fact.b));
    if (fact.kind === "boundBy") narrow(at(fact.key), fact.type, 0);
    if (fact.kind === "refines") flow(at(fact.target), at(fact.bound));
    if (fact.kind === "meetOf") for (const key of fact.keys) flow(at(fact.target), at(key));
    if (fact.kind === "all") fact.constraints.forEach(apply);
    if (fact.kind === "child") {
      narrow(at(fact.parent), "any", fact.index + 1);
      merge(at(fact.parent).children[fact.index], at(fact.child));
    }
  }

  try {
    while (changed) {
      changed = false;
      facts.forEach(apply);
    }
  } catch (error) {
    if (error.message === "conflict") return undefined;
    throw error;
  }
  const tree = (node, depth) => [
    node.type,
    depth > 0 ? node.children.map((child) => tree(resolve(child), depth - 1)) : [],
  ];
  return (key) => tree(at(key), 3);
}
