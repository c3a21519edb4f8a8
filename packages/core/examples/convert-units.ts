// Converts between any two units that a table relates, however indirectly, and catches an entry that cannot be right.
import { OffsetForest, type OffsetGroup } from "@disjoint/core";

/** A reading `x` in one unit is `scale * x + shift` in another. The order of two conversions matters. */
interface Conversion {
  scale: number;
  shift: number;
}

const conversions: OffsetGroup<Conversion> = {
  zero: { scale: 1, shift: 0 },
  add: (first, then) => ({ scale: first.scale * then.scale, shift: first.shift * then.scale + then.shift }),
  negate: ({ scale, shift }) => ({ scale: 1 / scale, shift: -shift / scale }),
  equals: (a, b) => Math.abs(a.scale / b.scale - 1) < 1e-9 && Math.abs(a.shift - b.shift) < 1e-9,
};

const table: [from: string, to: string, scale: number, shift: number][] = [
  ["°C", "K", 1, 273.15],
  ["°C", "°F", 1.8, 32],
  ["mile", "foot", 5280, 0],
  ["km", "m", 1000, 0],
  ["foot", "m", 0.3048, 0],
  ["mile", "km", 1.6, 0],
];

const units = [...new Set(table.flatMap((entry) => entry.slice(0, 2)))];
const known = new OffsetForest(units.length, conversions);
for (const [from, to, scale, shift] of table) {
  const result = known.union(units.indexOf(from), units.indexOf(to), { scale, shift });
  if (!result.ok) console.log(`refused: a ${from} is ${result.error.scale.toFixed(6)} ${to}, not ${scale}`);
}

function convert(amount: number, from: string, to: string): string {
  const conversion = known.offset(units.indexOf(from), units.indexOf(to));
  if (!conversion) return `${from} and ${to} are unrelated`;
  return `${amount} ${from} = ${(conversion.scale * amount + conversion.shift).toFixed(2)} ${to}`;
}

console.log(convert(451, "°F", "K"));
console.log(convert(42.195, "km", "mile"));
console.log(convert(1, "m", "K"));
