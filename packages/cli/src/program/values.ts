// Parsers for the values of flags.
import { InvalidArgumentError } from "commander";
import { isNumber, parseNumber } from "../formats/numbers.js";

/** `12`. */
export function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number.");
}

/** `0.8`, `0,8` or `1e-5`. */
export function number(text: string): number {
  if (isNumber(text)) return parseNumber(text);
  throw new InvalidArgumentError("It must be a number.");
}

/** `2/8`. */
export function shard(text: string): { index: number; count: number } {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < count) return { index, count };
  throw new InvalidArgumentError("It must be INDEX/COUNT with INDEX from 0, so 0/4 to 3/4 for four shards.");
}

/** One more value of a flag that may be repeated. */
export function another(text: string, earlier: string[] = []): string[] {
  return [...earlier, text.trim()];
}
