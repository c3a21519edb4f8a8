/**
 * Expressions and types share one form: a word or number with arguments. `(a, b)` is `tuple(a, b)`, and `pair.0` is
 * `.0(pair)`.
 */
export interface Node {
  head: string;
  args: Node[];
}

/** `let name = value`, `let name: type = value`, or `fn name(types) -> type`, which declares a function. */
export type Statement =
  | { kind: "let"; name: string; declared: Node | undefined; value: Node }
  | { kind: "fn"; name: string; parameters: Node[]; result: Node };

/** Reads one line. Throws a `SyntaxError` if it is no statement. */
export function parse(line: string): Statement {
  const tokens: string[] = [...(line.match(/->|\.\d+|\w+|\S/g) ?? []), "the end"].reverse();
  const skip = (token: string): boolean => tokens.at(-1) === token && tokens.pop() === token;

  function take(pattern: RegExp): string {
    if (!pattern.test(tokens.at(-1) as string)) throw new SyntaxError(`did not expect ${tokens.at(-1)}`);
    return tokens.pop() as string;
  }

  function list(): Node[] {
    const nodes: Node[] = [];
    while (!skip(")")) {
      if (nodes.length > 0) take(/^,$/);
      nodes.push(node());
    }
    return nodes;
  }

  function node(): Node {
    const head = tokens.at(-1) === "(" ? "tuple" : take(/^\w+$/);
    let result: Node = { head, args: skip("(") ? list() : [] };
    while (/^\.\d/.test(tokens.at(-1) as string)) result = { head: take(/./), args: [result] };
    return result;
  }

  function statement(): Statement {
    const [keyword, name] = [take(/^(let|fn)$/), take(/^[a-z]\w*$/)];
    if (keyword === "let") {
      const declared = skip(":") ? node() : undefined;
      take(/^=$/);
      return { kind: "let", name, declared, value: node() };
    }
    take(/^\($/);
    const parameters = list();
    take(/^->$/);
    return { kind: "fn", name, parameters, result: node() };
  }

  const result = statement();
  take(/^the end$/);
  return result;
}
