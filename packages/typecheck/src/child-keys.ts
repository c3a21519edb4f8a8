import { LargeMap } from "@disjoint/core";
import type { Clash } from "./conflict.js";
import type { TypeKey } from "./constraint.js";
import type { Place, Solver } from "./solver.js";

/** A key that `childKey` gave out, and for which place. */
export interface Handout extends Place {
  readonly child: TypeKey;
}

/**
 * The keys by which the user knows each key's children.
 *
 * A class keeps one key for each child, often another parent's. Handing that out would hide the constraint that tied
 * the two parents, and explanations would skip it. So each parent gets keys of its own, equated with the class's.
 */
export class ChildKeys<T, E> {
  /** In order of handing out. */
  readonly handouts: Handout[] = [];
  readonly #solver: Solver<T, E>;
  readonly #byParent = new LargeMap<TypeKey, (TypeKey | undefined)[]>();

  constructor(solver: Solver<T, E>) {
    this.#solver = solver;
  }

  /** The key that `parent` was lifted with, or was handed, for child `index`. */
  own(parent: TypeKey, index: number): TypeKey | undefined {
    const origin = this.#solver.origins.get(parent);
    if (origin && "count" in origin && index < origin.count) return origin.children[index];
    return this.#byParent.get(parent)?.[index];
  }

  /** Gives `parent` its own key for child `index`, making that child if need be. */
  handOut({ parent, index }: Place): Clash<T, E> | undefined {
    const solver = this.#solver;
    const clash = solver.grow(parent, index + 1);
    if (clash) return clash;
    let child = solver.shape(parent).children[index];
    const origin = solver.origins.get(child);
    if (!(origin && "parent" in origin && origin.parent === parent && origin.index === index)) {
      child = solver.newKey();
      // A fresh key clashes with nothing.
      solver.attach(child, { parent, index });
    }
    const siblings = this.#byParent.get(parent) ?? [];
    const isFirst = siblings.length === 0;
    if (isFirst) this.#byParent.set(parent, siblings);
    siblings[index] = child;
    this.handouts.push({ parent, index, child });
    solver.log.record(() => {
      this.handouts.pop();
      siblings[index] = undefined;
      if (isFirst) this.#byParent.delete(parent);
    });
    return undefined;
  }
}
