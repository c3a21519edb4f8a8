/** A tiny ML: integers, names, `fun x -> e`, `let x = e in e`, and application by juxtaposition. */
export type Expression =
  | { kind: "integer" }
  | { kind: "name"; name: string }
  | { kind: "fun"; parameter: string; body: Expression }
  | { kind: "apply"; callee: Expression; argument: Expression }
  | { kind: "let"; name: string; value: Expression; body: Expression };

/** Throws a `SyntaxError` for anything that is not one expression. */
export function parse(source: string): Expression {
  const tokens: string[] = source.match(/->|\w+|\S/g) ?? [];
  let position = 0;

  function take(pattern: RegExp): string {
    const token = tokens[position++] ?? "<end>";
    if (!pattern.test(token)) throw new SyntaxError(`unexpected ${token}`);
    return token;
  }

  function atom(): Expression {
    const token = take(/^[\w(]/);
    if (/^\d/.test(token)) return { kind: "integer" };
    if (token === "(") return expressionUpTo(/^\)$/);
    if (token !== "fun" && token !== "let") return { kind: "name", name: token };
    const name = take(/^[a-z]/);
    take(token === "fun" ? /^->$/ : /^=$/);
    if (token === "fun") return { kind: "fun", parameter: name, body: expression() };
    return { kind: "let", name, value: expressionUpTo(/^in$/), body: expression() };
  }

  function expression(): Expression {
    let callee = atom();
    while (![undefined, ")", "in"].includes(tokens[position])) callee = { kind: "apply", callee, argument: atom() };
    return callee;
  }

  function expressionUpTo(closer: RegExp): Expression {
    const inner = expression();
    take(closer);
    return inner;
  }

  return expressionUpTo(/^<end>$/);
}
