import { nameOf, type TypeLattice } from "./lattice.js";
import { childAt } from "./solver/children.js";
import type { Classes } from "./solver/shape.js";

const MAX_NODES = 100;
/** This also bounds the recursion. */
const MAX_DEPTH = 16;

/** `pair(int, opt(bool))`, with `…` for what is too deep or too much, and `↺` where a type recurs inside itself. */
export function formatType<T, E>(lattice: TypeLattice<T, E>, classes: Classes<T>, key: number): string {
  const path: number[] = [];
  let nodes = 0;

  function format(root: number): string {
    nodes++;
    if (path.includes(root)) return "↺";
    const { type, children } = classes.shape(root);
    const { count } = children;
    const name = nameOf(lattice, type);
    if (count === 0) return name;
    const parts: string[] = [];
    path.push(root);
    while (parts.length < count && nodes < MAX_NODES && path.length <= MAX_DEPTH) {
      parts.push(format(classes.root(childAt(children, parts.length))));
    }
    path.pop();
    if (parts.length < count) parts.push("…");
    return `${name}(${parts.join(", ")})`;
  }

  return format(classes.root(key));
}
