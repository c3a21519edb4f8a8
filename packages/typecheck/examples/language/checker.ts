import {
  all,
  boundBy,
  type Constraint,
  equal,
  meetOf,
  refines,
  TypeChecker,
  type TypeConflict,
  type TypeKey,
} from "@disjoint/typecheck";
import { atLeast, exactly, lattice, type Type } from "./lattice.js";
import { type Node, parse, type Statement } from "./syntax.js";

export interface Problem {
  line: number;
  message: string;
  /** The other lines that it takes to cause the problem. */
  because: number[];
}

type Signature = Statement & { kind: "fn" };

/** Checks a program a line at a time. The reason of each constraint is its line. */
export class ProgramChecker {
  readonly problems: Problem[] = [];
  readonly #checker = new TypeChecker<Type, string, number>(lattice);
  readonly #variables = new Map<string, TypeKey>();
  readonly #functions = new Map<string, Signature[]>();
  #line = 0;

  check(text: string, line: number): void {
    this.#line = line;
    try {
      this.#statement(parse(text));
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      this.problems.push({ line, message: error.message, because: [] });
    }
  }

  types(): string[] {
    return [...this.#variables].map(([name, key]) => `${name}: ${this.#checker.formatType(key)}`);
  }

  #statement(statement: Statement): void {
    if (statement.kind === "fn") {
      // Building the types once reports a bad one here, and not at each call.
      for (const type of [...statement.parameters, statement.result]) this.#type(type, new Map());
      this.#functions.set(statement.name, [...(this.#functions.get(statement.name) ?? []), statement]);
      return;
    }
    const value = this.#expression(statement.value);
    const variable = this.#checker.newKey();
    if (statement.declared) this.#require(equal(variable, this.#type(statement.declared, new Map())));
    this.#require(statement.declared ? refines(variable, value) : equal(variable, value));
    this.#variables.set(statement.name, variable);
  }

  #expression({ head, args }: Node): TypeKey {
    const checker = this.#checker;
    const keys = args.map((arg) => this.#expression(arg));
    if (/^\d+$/.test(head))
      return this.#fresh(atLeast([8, 16, 32].find((bits) => Number(head) < 2 ** (bits - 1)) ?? 64));
    if (head === "true" || head === "false") return this.#fresh({ name: "bool" });
    if (head === "none" || (head === "some" && keys.length === 1))
      return checker.lift({ name: "option" }, keys.slice(0, 1));
    if (head === "tuple") return checker.lift({ name: "tuple", size: keys.length }, keys);
    if (head.startsWith(".")) return this.#field(keys[0], Number(head.slice(1)));
    if (head === "if" && keys.length === 3) {
      const result = checker.newKey();
      this.#require(boundBy(keys[0], { name: "bool" }));
      this.#require(meetOf(result, keys.slice(1)));
      return result;
    }
    const overloads = this.#functions.get(head)?.filter(({ parameters }) => parameters.length === keys.length);
    if (overloads?.length) return this.#call(overloads, keys);
    const variable = this.#variables.get(head);
    if (variable === undefined || keys.length > 0)
      throw new SyntaxError(`there is no ${head} with ${keys.length} arguments`);
    return variable;
  }

  #field(tuple: TypeKey, index: number): TypeKey {
    if (index > 255) throw new SyntaxError("a tuple has at most 256 fields");
    if (!this.#require(boundBy(tuple, { name: "tuple" }))) return this.#checker.newKey();
    const field = this.#checker.childKey(tuple, index);
    if (field.ok) return field.value;
    this.problems.push(this.#describe(field.error));
    return this.#checker.newKey();
  }

  /** Tries each overload under a snapshot, and keeps the first that fits. */
  #call(overloads: Signature[], args: TypeKey[]): TypeKey {
    const checker = this.#checker;
    const failures: Problem[] = [];
    for (const { parameters, result } of overloads) {
      checker.snapshot();
      // Fresh keys for the type variables at each call are what makes a function generic.
      const generics = new Map<string, TypeKey>();
      const fits = parameters.map((parameter, i) => refines(this.#type(parameter, generics), args[i]));
      const outcome = checker.impose(all(fits), this.#line);
      if (outcome.ok) {
        checker.commitLastSnapshot();
        return this.#type(result, generics);
      }
      // Explained first, because the rollback removes the keys that the conflict speaks of.
      failures.push(this.#describe(outcome.error));
      checker.rollbackToLastSnapshot();
    }
    const message = failures.length > 1 ? `no overload of ${overloads[0].name} fits` : failures[0].message;
    this.problems.push({
      line: this.#line,
      message,
      because: [...new Set(failures.flatMap(({ because }) => because))],
    });
    return checker.newKey();
  }

  #type({ head, args }: Node, generics: Map<string, TypeKey>): TypeKey {
    const children = args.map((arg) => this.#type(arg, generics));
    if (head === "tuple") return this.#checker.lift({ name: "tuple", size: args.length }, children);
    if (head === "option" && args.length === 1) return this.#checker.lift({ name: "option" }, children);
    if (args.length > 0 || !/^(bool|i8|i16|i32|i64|[A-Z])$/.test(head)) throw new SyntaxError(`${head} is no type`);
    if (head === "bool") return this.#checker.lift({ name: "bool" });
    if (head.startsWith("i")) return this.#checker.lift(exactly(Number(head.slice(1))));
    if (!generics.has(head)) generics.set(head, this.#checker.newKey());
    return generics.get(head) as TypeKey;
  }

  /** A literal's type is imposed and not lifted, so that its line shows in explanations. */
  #fresh(type: Type): TypeKey {
    const key = this.#checker.newKey();
    this.#require(boundBy(key, type));
    return key;
  }

  #require(constraint: Constraint<Type>): boolean {
    const outcome = this.#checker.impose(constraint, this.#line);
    if (!outcome.ok) this.problems.push(this.#describe(outcome.error));
    return outcome.ok;
  }

  #describe(conflict: TypeConflict<Type, string, number>): Problem {
    const lines = this.#checker.explain(conflict).map(({ reason }) => reason as number);
    return {
      line: this.#line,
      message: conflict.message,
      because: [...new Set(lines)].filter((line) => line !== this.#line),
    };
  }
}
