import { err, type Result } from "@disjoint/core";
import { IntList } from "@disjoint/internal";
import type { Shape } from "./shape.js";
import type { Solver } from "./solver.js";

/** Why a type has no concrete form. The checker reports `cyclic`; the other kinds are for your `reify` to use. */
export interface ReificationError {
  /** Too vague to choose a concrete type, contradictory, or infinite. */
  kind: "too-general" | "conflicting" | "cyclic";
  /** The cause, for people. */
  message: string;
}

/** Builds the concrete form of a type from those of its children. */
export type TryReify<T, R> = (type: T, children: R[]) => Result<R, ReificationError>;

/** The concrete form of every key, by key. Children come first, and each class is visited once. */
export function reifyAll<T, E, R>(solver: Solver<T, E>, reify: TryReify<T, R>): Result<R, ReificationError>[] {
  const results = Array.from<Result<R, ReificationError> | undefined>({ length: solver.size });
  /** For each root, 1 more than the number of children visited; 0 until it is reached. */
  const progress = new Int32Array(solver.size);
  const path = new IntList();
  const visit = (root: number): void => {
    if (progress[root] > 0) return;
    progress[root] = 1;
    path.push(root);
  };

  function build(root: number, { type, children, count }: Shape<T>): Result<R, ReificationError> {
    const values: R[] = [];
    let failure: Result<R, ReificationError> | undefined;
    for (let i = 0; i < count; i++) {
      // A visited child without a result is still on the path.
      const child = results[solver.root(children[i])];
      if (!child) return err({ kind: "cyclic", message: `the type of key ${root} contains itself` });
      if (child.ok) values.push(child.value);
      // A cycle outranks other errors, so that the outcome does not depend on where the walk began.
      else if (child.error?.kind === "cyclic") return child;
      else failure ??= child;
    }
    return failure ?? reify(type, values);
  }

  for (let key = 0; key < solver.size; key++) {
    for (visit(solver.root(key)); path.length > 0; ) {
      const root = path.cells[path.length - 1];
      const shape = solver.shape(root);
      if (progress[root] <= shape.count) visit(solver.root(shape.children[progress[root]++ - 1]));
      else results[path.pop()] = build(root, shape);
    }
    results[key] = results[solver.root(key)];
  }
  return results as Result<R, ReificationError>[];
}
