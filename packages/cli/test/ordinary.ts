// Random files of pairs with nothing odd about them.
import { range, seededRandom } from "@disjoint/internal/testing";

const NAMES = "ann bob cyd dee eve fay gus hal ida joe kim lou max ned oli pam quin ray sue tom".split(" ");
const capital = (word) => word[0].toUpperCase() + word.slice(1);
const wordOf = (i) => (i < NAMES.length ? "" : wordOf(Math.floor(i / NAMES.length))) + NAMES[i % NAMES.length];
const scrambled = (i) => Math.imul(i + 7, 2_654_435_761) >>> 0;
const hex = (i) => scrambled(i).toString(16).padStart(8, "0");

const IDS = [
  (i) => `${i}`,
  (i) => `${i + 1}`,
  (i) => `${1000 + 7 * i}`,
  (i) => `${scrambled(i)}`,
  (i) => `${1_000_000_000 + (scrambled(i) % 999_999_999)}`,
  (i) => `${9_007_199_254_740_993n + BigInt(i)}`,
  (i) => `${i}`.padStart(6, "0"),
  hex,
  (i) => `${hex(i)}-12ab-4c3d-9e0f-${hex(i + 1)}77aa`,
  (i) => `user${i}`,
  (i) => `node_${i}`,
  (i) => `n${i}`,
  (i) => `rec-${i}-org`,
  (i) => `ENSG${`${i}`.padStart(11, "0")}`,
  (i) => `GCF_${1000 + i}.1`,
  (i) => `img/${i}.jpg`,
  (i) => `10.0.${i >> 8}.${i & 255}`,
  (i) => `https://example.org/p/${i}`,
  (i) => `${wordOf(i)}@example.org`,
  wordOf,
  (i) => `${capital(wordOf(i))} ${capital(wordOf(i % 7))}son`,
  (i) => `${wordOf(i)}é`,
];

const HEADERS =
  "source,target id1,id2 id_l,id_r left_id,right_id from,to src,dst Source,Target record_a,record_b".split(" ");

/** A further column: its name, and a cell from a function that draws an integer below its argument. */
const EXTRAS = [
  ["score", (below) => `0.${1 + below(98)}`],
  ["similarity", (below) => (below(1001) / 1000).toFixed(3)],
  ["weight", (below) => `${1 + below(9)}`],
  ["count", (below) => `${below(500)}`],
  ["method", (below) => ["exact", "fuzzy", "manual"][below(3)]],
  ["date", (below) => `2024-0${1 + below(9)}-1${below(9)}`],
  ["time", (below) => `${1_700_000_000 + below(1e7)}`],
  ["batch", () => "b7"],
];

/** The file for `seed`, and its pairs. */
export function ordinaryFile(seed) {
  const random = seededRandom(scrambled(seed));
  const below = (count) => Math.floor(random() * count);
  const pick = (list) => list[below(list.length)];
  const idOf = pick(IDS);
  const count = pick([3, 5, 8, 20, 60, 300]);
  const size = count * pick([1, 2, 20]) + 2;
  const ends = range(count).map(() => below(size));
  if (below(2)) ends.sort((a, b) => a - b);
  const pairs = ends.map((end) => [end, (end + 1 + below(size - 1)) % size].map(idOf));
  const extras = EXTRAS.filter(() => below(6) === 0);
  const header = below(2) ? [[...pick(HEADERS).split(","), ...extras.map(([name]) => name)]] : [];
  const rows = [...header, ...pairs.map((pair) => [...pair, ...extras.map(([, cellOf]) => cellOf(below))])];
  const delimiter = pick([",", ",", "\t", ";", "|", idOf(0).includes(" ") ? "," : " "]);
  const [quote, end] = [pick(["", "", "", '"']), pick(["\n", "\n", "\r\n"])];
  const content = rows.map((row) => row.map((cell) => quote + cell + quote).join(delimiter) + end).join("");
  return { content, pairs };
}
