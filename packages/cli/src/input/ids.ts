import { LargeMap } from "@disjoint/core";
import { checkRoom, IntList } from "@disjoint/internal";

/** Numbers texts in order of first appearance. The same text on another side is another id. */
export class Ids {
  /** By number. */
  readonly texts: string[] = [];
  readonly #sides = new IntList();
  readonly #numbers = [new LargeMap<string, number>(), new LargeMap<string, number>()];

  find(text: string, side = 0): number | undefined {
    return this.#numbers[side].get(text);
  }

  /** The number of `text`, which is added if it is new. */
  number(text: string, side = 0): number {
    return this.find(text, side) ?? this.#add(text, side);
  }

  sideOf(id: number): number {
    return this.#sides.cells[id];
  }

  #add(text: string, side: number): number {
    checkRoom("reading", "ids", this.texts.length + 1);
    const own = detached(text);
    this.#numbers[side].set(own, this.texts.push(own) - 1);
    return this.#sides.push(side);
  }
}

/** A copy of `text`. In V8 a substring of 13 or more characters keeps alive the whole block that it was cut from. */
function detached(text: string): string {
  return text.length < 13 ? text : [text[0], text.slice(1)].join("");
}
