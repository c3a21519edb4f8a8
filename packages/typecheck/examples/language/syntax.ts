/**
 * Expressions and types share one form: a word or number with arguments. `(a, b)` is `tuple(a, b)`, and `pair.0` is
 * `.0(pair)`.
 */
export interface Node {
  head: string;
  args: Node[];
}

/**
 * `let name = value`, `let name: type = value`, `let name(parameters) = body`, which defines a function, or
 * `fn name(types) -> type`, which declares one.
 */
export type Statement =
  | { kind: "let"; name: string; declared: Node | undefined; value: Node }
  | { kind: "define"; name: string; parameters: string[]; body: Node }
  | { kind: "fn"; name: string; parameters: Node[]; result: Node };

/** Reads one line. Throws a `SyntaxError` if it is no statement. */
export function parse(line: string): Statement {
  const tokens: string[] = [...(line.match(/->|\.\d+|\w+|\S/g) ?? []), "the end"].reverse();
  const skip = (token: string): boolean => tokens.at(-1) === token && tokens.pop() === token;

  function take(pattern: RegExp): string {
    if (!pattern.test(tokens.at(-1) as string)) throw new SyntaxError(`did not expect ${tokens.at(-1)}`);
    return tokens.pop() as string;
  }

  function list<Item>(item: () => Item): Item[] {
    const items: Item[] = [];
    while (!skip(")")) {
      if (items.length > 0) take(/^,$/);
      items.push(item());
    }
    return items;
  }

  function node(): Node {
    const head = tokens.at(-1) === "(" ? "tuple" : take(/^\w+$/);
    let result: Node = { head, args: skip("(") ? list(node) : [] };
    while (/^\.\d/.test(tokens.at(-1) as string)) result = { head: take(/./), args: [result] };
    return result;
  }

  function statement(): Statement {
    const [keyword, name] = [take(/^(let|fn)$/), take(/^[a-z]\w*$/)];
    if (keyword === "let" && skip("(")) {
      const parameters = list(() => take(/^[a-z]\w*$/));
      take(/^=$/);
      return { kind: "define", name, parameters, body: node() };
    }
    if (keyword === "let") {
      const declared = skip(":") ? node() : undefined;
      take(/^=$/);
      return { kind: "let", name, declared, value: node() };
    }
    take(/^\($/);
    const parameters = list(node);
    take(/^->$/);
    return { kind: "fn", name, parameters, result: node() };
  }

  const result = statement();
  take(/^the end$/);
  return result;
}
