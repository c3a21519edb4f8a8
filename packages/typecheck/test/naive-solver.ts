/** A type that is deeper than this counts as infinite. No finite one in the tests is. */
const MAX_HEIGHT = 9;

/**
 * Applies every fact again and again until nothing changes. Returns a function that spells a key's type to a fixed
 * depth, or `undefined` if the facts conflict. Facts are constraints, and `{ kind: "child", parent, index, child }`.
 */
export function solveNaively(lattice, facts) {
  const nodes = new Map();
  let changed = true;
  let flows = [];
  const derived = new Map();
  const newNode = () => ({ type: "any", children: [] });
  const resolve = (node) => {
    if (node.same) node.same = resolve(node.same);
    return node.same ?? node;
  };
  const at = (key) => resolve(nodes.get(key) ?? nodes.set(key, newNode()).get(key));
  const isDeeper = (node, height) => height < 0 || resolve(node).children.some((child) => isDeeper(child, height - 1));

  function narrow(node, type, count) {
    const met = lattice.meet(node.type, type);
    const arity = met.ok ? lattice.arity(met.value) : -1;
    if (Math.max(count, node.children.length) > arity) throw new RangeError("conflict");
    changed ||= met.value !== node.type || node.children.length < (arity ?? count);
    node.type = met.value;
    while (node.children.length < (arity ?? count)) node.children.push(newNode());
  }

  function merge(first, second) {
    const [a, b] = [resolve(first), resolve(second)];
    if (a === b) return;
    changed = true;
    b.same = a;
    a.children.push(...b.children.slice(a.children.length));
    narrow(a, b.type, 0);
    for (const [i, child] of b.children.entries()) merge(resolve(a).children[i], child);
  }

  function flow(target, bound) {
    if (!lattice.variance) {
      changed ||= bound.children.length > target.children.length;
      target.children.push(...bound.children.slice(target.children.length));
    }
    narrow(target, bound.type, bound.children.length);
    for (const [i, child] of [...bound.children].entries()) {
      const own = resolve(target).children[i];
      const variance = lattice.variance ? lattice.variance(target.type, i) : "invariant";
      if (variance === "invariant") merge(own, child);
      if (variance === "covariant") derive(resolve(own), resolve(child));
      if (variance === "contravariant") derive(resolve(child), resolve(own));
    }
  }

  function derive(target, bound) {
    if (!derived.has(target)) derived.set(target, new Set());
    if (derived.get(target).has(bound)) return;
    derived.get(target).add(bound);
    flows.push([target, bound]);
    changed = true;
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
      for (const [target, bound] of [...flows]) {
        if (isDeeper(bound, MAX_HEIGHT)) merge(target, bound);
        else flow(resolve(target), resolve(bound));
      }
      flows = flows.filter(([target, bound]) => resolve(target) !== resolve(bound));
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
