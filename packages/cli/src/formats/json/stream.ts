import { Tokenizer, TokenizerError, TokenParser, TokenParserError, TokenType } from "@streamparser/json";
import { InputFailure } from "../../failure.js";
import { CR, LF, lineEnd, MAX_ROW } from "../../sources/lines.js";
import { cellOfNumber, type JsonParser, type JsonRows } from "./rows.js";

class ExactTokenizer extends Tokenizer {
  protected override parseNumber(written: string): number {
    // The library passes on whatever this returns.
    return cellOfNumber(written) as unknown as number;
  }
}

const [QUOTE, BACKSLASH, SPACE, CAPITAL_N, SMALL_A] = Buffer.from('"\\ Na');

/** JSON laid out in any way: the entries of an array, or objects one after another. One row is held at a time. */
export class JsonStreamParser implements JsonParser {
  readonly #tokenizer = new ExactTokenizer();
  /** How many brackets are open. */
  #depth = 0;
  #rowLine = 0;
  #bytesSinceRow = 0;
  #inString = false;
  #previous = 0;

  constructor(
    rows: JsonRows,
    inArray: boolean,
    public line: number,
  ) {
    const parser = new TokenParser({ paths: [inArray ? "$.*" : "$"], keepStack: false, separator: "" });
    parser.onValue = ({ value }) => {
      this.#bytesSinceRow = 0;
      rows.add(rows.valuesOf(value, this.#rowLine), this.#rowLine);
    };
    this.#tokenizer.onToken = (token) => {
      if (this.#depth === (inArray ? 1 : 0)) this.#rowLine = this.line;
      if (token.token === TokenType.LEFT_BRACE || token.token === TokenType.LEFT_BRACKET) this.#depth++;
      if (token.token === TokenType.RIGHT_BRACE || token.token === TokenType.RIGHT_BRACKET) this.#depth--;
      if (inArray && this.#depth === 1 && token.token === TokenType.LEFT_BRACE)
        throw new TokenizerError("an object follows the array");
      parser.write(token);
    };
  }

  /** Takes text cut anywhere but inside CR LF. */
  write(chunk: Buffer): void {
    const bytes = this.#withoutNaN(Buffer.from(chunk));
    for (let at = 0, end = 0; at < bytes.length; at = end) {
      end = lineEnd(bytes, at);
      this.#bytesSinceRow += end - at;
      this.#guarded(() => this.#tokenizer.write(bytes.subarray(at, end)));
      if (this.#bytesSinceRow > 3 * MAX_ROW) {
        const advice = "write the rows as one array, or one on each line";
        throw new InputFailure(`this JSON value is longer than the limit for a row; ${advice}`, this.#rowLine);
      }
      if (bytes[end - 1] === LF || bytes[end - 1] === CR) this.line++;
    }
  }

  end(): void {
    if (this.#depth > 0) throw new InputFailure("the JSON is cut short: a bracket is never closed", this.#rowLine);
    this.#guarded(() => this.#tokenizer.end());
  }

  /** Python writes `NaN`, which is no JSON. An empty string and a space are as long, and mean the same here. */
  #withoutNaN(bytes: Buffer): Buffer {
    for (let at = 0; at < bytes.length; at++) {
      const [byte, previous] = [bytes[at], this.#previous];
      this.#previous = previous === BACKSLASH ? 0 : byte;
      if (byte === QUOTE && previous !== BACKSLASH) this.#inString = !this.#inString;
      else if (this.#inString) continue;
      else if (byte === CAPITAL_N) bytes[at] = previous === SMALL_A ? SPACE : QUOTE;
      else if (byte === SMALL_A && previous === CAPITAL_N) bytes[at] = QUOTE;
    }
    return bytes;
  }

  #guarded(parse: () => void): void {
    try {
      parse();
    } catch (error) {
      // What a row's visitor threw passes through the library too.
      const isSyntax = error instanceof TokenizerError || error instanceof TokenParserError;
      if (!isSyntax) throw error;
      throw new InputFailure(
        `this is not valid JSON (${(error as Error).message.replace(/ at .*| in state.*/, "")})`,
        this.line,
      );
    }
  }
}
