/** The method that `console.log` looks for in Node, Bun and Deno. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

const MAX_LENGTH = 60;

/** A short rendering of any value, for a message. Strings are quoted, so that `"1"` differs from `1`. Never throws. */
export function describe(value: unknown): string {
  let text: string;
  try {
    if (typeof value === "function") text = "a function";
    else if (typeof value === "bigint") text = `${value}n`;
    else if (typeof value === "string" || typeof value === "object") text = `${JSON.stringify(value, cutLongArrays)}`;
    else text = String(value);
  } catch {
    text = "an object";
  }
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

function cutLongArrays(_key: string, value: unknown): unknown {
  const isArray = Array.isArray(value) || ArrayBuffer.isView(value);
  return isArray ? Array.prototype.slice.call(value, 0, MAX_LENGTH) : value;
}

/** Up to this many items, printing a structure shows its contents. */
export const PRINTED_ITEMS = 24;

/** `{1, 2}`, ending in `…` where there are more than {@link PRINTED_ITEMS}. */
export function printSet(items: readonly unknown[]): string {
  const shown = items.slice(0, PRINTED_ITEMS).map(describe);
  return `{${shown.join(", ")}${items.length > shown.length ? ", …" : ""}}`;
}

/** `Name(3 in 2 sets) {0, 1} {2}`. Only a small structure is asked for its sets. */
export function printSets(name: string, size: number, setCount: number, sets: () => unknown[][]): string {
  const heading = `${name}(${size} in ${setCount} set${setCount === 1 ? "" : "s"})`;
  return size > PRINTED_ITEMS ? heading : [heading, ...sets().map(printSet)].join(" ");
}
