const NUMBER = /^[+\-−]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

/** The value of `inf` or of a decimal number with a point or a comma, and `NaN` for anything else. */
export function parseNumber(text: string): number {
  if (NUMBER.test(text)) return Number(text.replace(",", ".").replace("−", "-"));
  return /^[+-]?inf(inity)?$/i.test(text) ? Number(text.replace(/inf.*/i, "Infinity")) : Number.NaN;
}

/** Whether {@link parseNumber} can read `text`. */
export function isNumber(text: string): boolean {
  return !Number.isNaN(parseNumber(text));
}

const TRUE = /^(true|yes|t|y|match(ed)?|positive|duplicate|same|accept(ed)?)$/i;
const FALSE =
  /^(false|no|f|n|(no|non|not|mis|un)[ _-]?(match(ed)?|duplicate)|negative|distinct|different|reject(ed)?)$/i;

/** The value of a number, 1 for true and 0 for false, and `NaN` for anything else. */
export function parseScore(text: string): number {
  return TRUE.test(text) ? 1 : FALSE.test(text) ? 0 : parseNumber(text);
}

/** What databases write for a missing value. It is one wherever it stands. */
export const DATABASE_NULL = "\\N";

/** What other programs write for a missing value. Any could also be an id: NA is Namibia. */
export const NULL_WORDS = [
  ..."NA N/A n/a <NA> #N/A #NA #NV #N/D NaN nan NAN -nan -NaN NaT".split(" "),
  ..."NULL null Null (null) (NULL) <null> <NULL> [NULL] None none NONE nil NIL <nil> undefined".split(" "),
  ..."#REF! #VALUE! #DIV/0! #NAME? #NULL! #NUM! N.A. n.a. . - ?".split(" "),
];

/** Words that stand for a missing value among numbers. Anywhere else they are too ordinary to be suspected. */
export const VAGUE_WORDS = "na Na Nan missing Missing MISSING unknown Unknown UNKNOWN (blank) --".split(" ");

/** Whether `text` is nothing, or may stand for that. */
export function mayBeMissing(text: string): boolean {
  return text === "" || text === DATABASE_NULL || NULL_WORDS.includes(text);
}

/** The forms in which pandas (`2.0`), R (`1e+05`), Excel (`1E+21`) and Java or Julia (`1.0E7`) write a float that is whole. */
const WHOLE_FLOAT = /^(-?)(?:(0|[1-9]\d*)\.0+|([1-9])(?:(?:\.(\d+))?[eE]\+|\.(\d+)[eE])(\d\d?))$/;

/** The integer that `text` writes as a float, and whether digits may have been lost on the way. */
export function wholeFloat(text: string): { integer: string; rounded: boolean } | undefined {
  const [match, sign, plain, lead, some, others, exponent] = (text.length < 400 && WHOLE_FLOAT.exec(text)) || [];
  if (!match) return undefined;
  const fraction = (some ?? others ?? "").replace(/0+$/, "");
  if (fraction.length > Number(exponent)) return undefined;
  const digits = plain ?? lead + fraction.padEnd(Number(exponent), "0");
  // R takes this form only where it is shorter and exact. A spreadsheet shows six digits of any long number so.
  const isShown = text.includes("E+") && digits.length > 11;
  return { integer: digits === "0" ? digits : sign + digits, rounded: isShown || Number(digits) >= 2 ** 53 };
}

/** Whether `text` is like `1e5`, which is a whole number as a person types it, but also a code or hexadecimal. */
export function isBareExponent(text: string): boolean {
  return /^-?[1-9]e\d\d?$/i.test(text);
}
