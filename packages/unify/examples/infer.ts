// Hindley-Milner inference for a tiny ML. Pass programs as arguments, or none for a tour.
import { type Expression, parse } from "./ml/syntax.js";
import { type Type, Types } from "./ml/types.js";

/** What each name means: a type, and the variables in it that are fresh at every use. */
type Scope = ReadonlyMap<string, { type: Type; generic: Set<Type> }>;

function infer(types: Types, scope: Scope, expression: Expression): Type {
  switch (expression.kind) {
    case "integer":
      return types.term("int");
    case "name": {
      const scheme = scope.get(expression.name);
      if (!scheme) throw new TypeError(`${expression.name} is not defined`);
      return types.instantiate(scheme.type, scheme.generic);
    }
    case "fun": {
      const type = types.variable();
      const inner = new Map(scope).set(expression.parameter, { type, generic: new Set() });
      return types.term("->", type, infer(types, inner, expression.body));
    }
    case "apply": {
      const result = types.variable();
      const callee = infer(types, scope, expression.callee);
      const outcome = types.unify(callee, types.term("->", infer(types, scope, expression.argument), result));
      if (!outcome.ok) throw new TypeError(outcome.error);
      return result;
    }
    case "let": {
      const type = infer(types, scope, expression.value);
      const fixed = types.variablesOf([...scope.values()].map((scheme) => scheme.type));
      const generic = new Set([...types.variablesOf([type])].filter((variable) => !fixed.has(variable)));
      return infer(types, new Map(scope).set(expression.name, { type, generic }), expression.body);
    }
  }
}

const tour = [
  "fun f -> fun g -> fun x -> f (g x)",
  "let id = fun x -> x in id id 1",
  "(fun id -> id id 1) (fun x -> x)",
  "1 2",
];

for (const source of process.argv.length > 2 ? process.argv.slice(2) : tour) {
  const types = new Types();
  try {
    console.log(`${source}\n  : ${types.print(infer(types, new Map(), parse(source)))}`);
  } catch (error) {
    console.log(`${source}\n  ${error}`);
  }
}
