import { err, ok, type Result } from "@disjoint/core";
import { type Key, merging, optional, UnificationTable } from "@disjoint/unify";

/** A constructor and its arguments, such as `->` with a parameter and a result. */
interface Term {
  name: string;
  args: Type[];
}

/** Every type is a key. Its value is a term, or `undefined` while it is a variable. */
export type Type = Key<"type">;

export class Types {
  // `unify` below compares terms before it joins them, so the table has only to keep one.
  readonly #table = new UnificationTable<Term | undefined, never, "type">(optional(merging((first: Term) => first)));

  variable(): Type {
    return this.#table.newKey(undefined);
  }

  term(name: string, ...args: Type[]): Type {
    return this.#table.newKey({ name, args });
  }

  /** Nested terms go through a worklist, and the transaction takes back the earlier joins if a later one fails. */
  unify(left: Type, right: Type): Result<void, string> {
    const table = this.#table;
    return table.transaction(() => {
      const work: [Type, Type][] = [[left, right]];
      for (const [a, b] of work) {
        if (table.unioned(a, b)) continue;
        const [termA, termB] = [table.probeValue(a), table.probeValue(b)];
        if (termA && termB && termA.name !== termB.name) return err(`${termA.name} is not ${termB.name}`);
        if (this.#contains(a, b) || this.#contains(b, a)) return err("a type would contain itself");
        if (termA && termB) work.push(...termA.args.map((arg, i): [Type, Type] => [arg, termB.args[i]]));
        table.union(a, b);
      }
      return ok(undefined);
    });
  }

  /** The roots of the variables within `types`. */
  variablesOf(types: Type[]): Set<Type> {
    return new Set([...this.#partsOf(types)].filter((part) => !this.#table.probeValue(part)));
  }

  /** A copy of `type` with fresh variables in place of the `generic` ones. */
  instantiate(type: Type, generic: Set<Type>): Type {
    const fresh = new Map([...generic].map((variable) => [variable, this.variable()]));
    const copy = (part: Type): Type => {
      const term = this.#table.probeValue(part);
      return term ? this.term(term.name, ...term.args.map(copy)) : (fresh.get(this.#table.find(part)) ?? part);
    };
    return copy(type);
  }

  print(type: Type): string {
    const names = new Map<Type, string>();
    const show = (part: Type, nested: boolean): string => {
      const root = this.#table.find(part);
      const term = this.#table.probeValue(root);
      if (!term) {
        const name = names.get(root) ?? `'${(10 + names.size).toString(36)}`;
        names.set(root, name);
        return name;
      }
      if (term.name !== "->") return term.name;
      const arrow = `${show(term.args[0], true)} -> ${show(term.args[1], false)}`;
      return nested ? `(${arrow})` : arrow;
    };
    return show(type, false);
  }

  /** The occurs check. It compares roots, so it sees through aliases. */
  #contains(outer: Type, inner: Type): boolean {
    return this.#partsOf(this.#table.probeValue(outer)?.args ?? []).has(this.#table.find(inner));
  }

  #partsOf(types: Type[]): Set<Type> {
    const parts = new Set(types.map((type) => this.#table.find(type)));
    for (const part of parts)
      for (const arg of this.#table.probeValue(part)?.args ?? []) parts.add(this.#table.find(arg));
    return parts;
  }
}
