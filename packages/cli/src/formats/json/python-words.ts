const [QUOTE, BACKSLASH] = Buffer.from('"\\');

/** What Python writes though it is no JSON, and JSON of the same length that means the same here. */
const WORDS = [
  ["NaN", '"" '],
  ["Infinity", "9e999999"],
].map((texts) => texts.map((text) => Buffer.from(text)));

/** Makes JSON of Python's `NaN` and `Infinity`, in a stream that may be cut anywhere. */
export class PythonWords {
  #inString = false;
  #isEscaped = false;
  /** The word that has begun, and how much of it has passed. */
  #word: Buffer[] | undefined;
  #passed = 0;

  /** Changes the next `bytes` in place, and returns them. */
  replace(bytes: Buffer): Buffer {
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      if (this.#inString) {
        this.#inString = byte !== QUOTE || this.#isEscaped;
        this.#isEscaped = byte === BACKSLASH && !this.#isEscaped;
        continue;
      }
      if (byte === WORDS[0][0][0] || byte === WORDS[1][0][0]) this.#word ??= WORDS.find(([word]) => word[0] === byte);
      if (this.#word) bytes[at] = this.#next(this.#word, byte);
      else this.#inString = byte === QUOTE;
    }
    return bytes;
  }

  /** Any other word gets a zero byte, which JSON allows nowhere. */
  #next([word, replacement]: Buffer[], byte: number): number {
    const next = byte === word[this.#passed] ? replacement[this.#passed] : 0;
    if (++this.#passed === word.length) [this.#word, this.#passed] = [undefined, 0];
    return next;
  }
}
