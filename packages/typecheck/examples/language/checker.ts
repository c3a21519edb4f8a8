import { err, ok, type Result } from "@disjoint/core";
import {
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

/** A function, with generic types that each call copies. */
interface Scheme {
  line: number;
  parameterCount: number;
  /** A tuple of the result, the parameters, and then a target and a bound for each flow in the body. */
  bundle: TypeKey;
  /** The first key of its line. Older keys belong to variables, and are not generic. */
  firstKey: TypeKey;
}

type Scope = Pick<ReadonlyMap<string, TypeKey>, "get">;

/** Checks a program a line at a time. The reason of each constraint is its line. */
export class ProgramChecker {
  readonly problems: Problem[] = [];
  readonly #checker = new TypeChecker<Type, string, number>(lattice);
  readonly #variables = new Map<string, TypeKey>();
  readonly #functions = new Map<string, Scheme[]>();
  /** The flows of the present line, as targets and bounds by turns. */
  #flows: TypeKey[] = [];
  #line = 0;

  check(text: string, line: number): void {
    this.#line = line;
    this.#flows = [];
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
    const checker = this.#checker;
    const generics = new Map<string, TypeKey>();
    if (statement.kind === "let") {
      const { name, declared } = statement;
      const value = this.#expression(statement.value, this.#variables);
      // The value must fit the declared type as a limit, but the variable has that type with no limit on it.
      if (declared) this.#require(refines(this.#type(declared, exactly, generics), value));
      this.#variables.set(name, declared ? this.#type(declared, atLeast, generics) : this.#alias(value));
      return;
    }
    const firstKey = checker.newKey();
    let keys: TypeKey[];
    if (statement.kind === "fn") {
      const parameters = statement.parameters.map((type) => this.#type(type, exactly, generics));
      keys = [this.#type(statement.result, atLeast, generics), ...parameters];
    } else {
      const parameters = statement.parameters.map(() => checker.newKey());
      const scope: Scope = {
        get: (name) => parameters[statement.parameters.indexOf(name)] ?? this.#variables.get(name),
      };
      keys = [this.#expression(statement.body, scope), ...parameters];
    }
    // `instantiate` copies types and not flows. So the ends of each flow go into the bundle, and a call imposes it again.
    const bundle = checker.lift({ name: "tuple" }, [...keys, ...this.#flows]);
    const scheme = { line: this.#line, parameterCount: keys.length - 1, bundle, firstKey };
    this.#functions.set(statement.name, [...(this.#functions.get(statement.name) ?? []), scheme]);
  }

  #expression({ head, args }: Node, scope: Scope): TypeKey {
    const keys = args.map((arg) => this.#expression(arg, scope));
    if (/^\d+$/.test(head))
      return this.#fresh(atLeast([8, 16, 32].find((bits) => Number(head) < 2 ** (bits - 1)) ?? 64));
    if (head === "true" || head === "false") return this.#fresh({ name: "bool" });
    if (head === "none" || (head === "some" && keys.length === 1))
      return this.#fresh({ name: "option" }, keys.slice(0, 1));
    if (head === "tuple") return this.#fresh({ name: "tuple", size: keys.length }, keys);
    if (head.startsWith(".")) return this.#field(keys[0], Number(head.slice(1)));
    if (head === "if" && keys.length === 3) {
      const result = this.#checker.newKey();
      const condition = this.#fresh({ name: "bool" });
      if (this.#require(refines(condition, keys[0]))) this.#flows.push(condition, keys[0]);
      if (this.#require(meetOf(result, keys.slice(1)))) this.#flows.push(result, keys[1], result, keys[2]);
      return result;
    }
    const variable = keys.length === 0 ? scope.get(head) : undefined;
    return variable ?? this.#call(head, keys);
  }

  #field(tuple: TypeKey, index: number): TypeKey {
    if (index > 255) throw new SyntaxError("a tuple has at most 256 fields");
    if (!this.#require(boundBy(tuple, { name: "tuple" }))) return this.#checker.newKey();
    const field = this.#checker.childKey(tuple, index);
    if (field.ok) return field.value;
    this.problems.push(this.#describe(field.error));
    return this.#checker.newKey();
  }

  /** Keeps the first overload that fits. */
  #call(name: string, args: TypeKey[]): TypeKey {
    const overloads = this.#functions.get(name)?.filter(({ parameterCount }) => parameterCount === args.length);
    if (!overloads?.length) throw new SyntaxError(`there is no ${name} with ${args.length} arguments`);
    const failures: Problem[] = [];
    for (const scheme of overloads) {
      const outcome = this.#checker.transaction(() => this.#apply(scheme, args));
      if (outcome.ok) return outcome.value;
      failures.push(outcome.error);
    }
    const message = failures.length > 1 ? `no overload of ${name} fits` : failures[0].message;
    this.problems.push({
      line: this.#line,
      message,
      because: [...new Set(failures.flatMap(({ because }) => because))],
    });
    return this.#checker.newKey();
  }

  #apply({ line, bundle, firstKey }: Scheme, args: TypeKey[]): Result<TypeKey, Problem> {
    const checker = this.#checker;
    const [result, ...keys] = checker.getChildren(checker.instantiate(bundle, (root) => root >= firstKey));
    const flows = [...args.flatMap((arg, i) => [keys[i], arg]), ...keys.slice(args.length)];
    for (let i = 0; i < flows.length; i += 2) {
      const outcome = checker.impose(refines(flows[i], flows[i + 1]), i < 2 * args.length ? this.#line : line);
      // Explained here, because the rollback removes the keys that the conflict speaks of.
      if (!outcome.ok) return err(this.#describe(outcome.error));
    }
    for (const key of flows) this.#flows.push(key);
    return ok(result);
  }

  #type({ head, args }: Node, integer: (bits: number) => Type, generics: Map<string, TypeKey>): TypeKey {
    const children = args.map((arg) => this.#type(arg, integer, generics));
    if (head === "tuple") return this.#fresh({ name: "tuple", size: args.length }, children);
    if (head === "option" && args.length === 1) return this.#fresh({ name: "option" }, children);
    if (args.length > 0 || !/^(bool|i8|i16|i32|i64|[A-Z])$/.test(head)) throw new SyntaxError(`${head} is no type`);
    if (head === "bool") return this.#fresh({ name: "bool" });
    if (head.startsWith("i")) return this.#fresh(integer(Number(head.slice(1))));
    if (!generics.has(head)) generics.set(head, this.#checker.newKey());
    return generics.get(head) as TypeKey;
  }

  #fresh(type: Type, children: TypeKey[] = []): TypeKey {
    return this.#alias(this.#checker.lift(type, children));
  }

  /** A key that has its type through a constraint, so that this line shows in explanations. */
  #alias(original: TypeKey): TypeKey {
    const key = this.#checker.newKey();
    this.#require(equal(key, original));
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
