// An id with a source is kept as one key: the source, `SOURCE_END`, and the text.
import { SOURCE_END } from "../formats/cells.js";
import type { Arena } from "./arena.js";

/** The sources of ids under `--two-sources`. */
export const SIDES = ["left", "right"] as const;

/** The key of an id. */
export function keyOf(text: string, source?: string): Buffer {
  const own = Buffer.from(text);
  return source === undefined ? own : Buffer.concat([Buffer.from(source), Buffer.of(SOURCE_END), own]);
}

/** An id's text, and its source if it has one. */
export function partsOf(arena: Arena, id: number): { text: string; source: string | undefined } {
  const key = arena.bytesOf(id);
  const end = key.indexOf(SOURCE_END);
  return { text: key.toString("utf8", end + 1), source: end < 0 ? undefined : key.toString("utf8", 0, end) };
}

/** An id for people to read: `crm:17` if it has a source. */
export function nameOf(arena: Arena, id: number): string {
  const { text, source } = partsOf(arena, id);
  return source === undefined ? text : `${source}:${text}`;
}
