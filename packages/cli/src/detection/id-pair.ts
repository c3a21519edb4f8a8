// Which two columns are the ids, where no flag says. The first two stand unless there is evidence against them.
import { columnNamed, nameOfColumn } from "./columns.js";
import {
  areAlike,
  areConstant,
  areNumbers,
  areRowNumbers,
  areScores,
  isInteger,
  overlap,
  valuesOf,
} from "./evidence.js";
import type { Layout } from "./layout.js";
import {
  isDistanceName,
  isIdName,
  isIndexName,
  isLabelName,
  isSimilarityName,
  type NamedPair,
  namedPairs,
} from "./names.js";
import type { Verdicts } from "./verdicts.js";

type Pair = [left: number, right: number];

/** A table, with the columns that no flag has taken. */
interface Choice {
  layout: Layout;
  free: number[];
  /** The first two of them. */
  first: Pair;
  /** Those that the header pairs, the likeliest ids first. */
  pairs: NamedPair[];
  values(column: number): string[];
  name(column: number): string | undefined;
}

/** Another pair than the first, and why. One that is not `sure` is only named in a warning. */
interface Proposal {
  pair: Pair;
  reason: string;
  sure: boolean;
}

/** The first that makes a proposal decides. */
const RECOGNISERS: ((choice: Choice) => Proposal | undefined)[] = [
  pairOfIdsInHeader,
  pairOfUnnamedIndices,
  pairAfterNonIds,
  pairAfterRowNumber,
  pairBesideConstant,
  otherPairInHeader,
];

/** The keys of a JSON object are in no reliable order, so there these names count for more than position. */
const PAIR_KEYS = [
  ["source", "target"],
  ["left", "right"],
  ["from", "to"],
  ["id1", "id2"],
];

/** Columns that are passed over whatever they hold. */
const NEVER_IDS = /^(score|similarity|weight|probability)$/i;

/** The columns among `free` that could be ids, in the order in which they are taken if nothing speaks against it. */
export function inPlainOrder(layout: Layout, free: number[]): number[] {
  const keyed = PAIR_KEYS.map((keys) => keys.map((key) => columnNamed(layout, key))).find((pair) => !pair.includes(-1));
  const preferred = layout.edgeList?.pair ?? ((layout.format.kind.startsWith("json") && keyed) || []);
  const plain = free.filter((column) => !NEVER_IDS.test(layout.names?.[column] ?? ""));
  return [...new Set([...preferred.filter((column) => free.includes(column)), ...plain])];
}

/** The two id columns among `free`, of which there are at least two, in plain order. */
export function chooseIdPair(layout: Layout, free: number[], { decisions, doubts }: Verdicts): Pair {
  const first: Pair = [free[0], free[1]];
  if (layout.edgeList) return first;
  const values = (column: number): string[] => valuesOf(layout.rows, column);
  const pairs = namedPairs(layout.names ?? []).filter(({ columns }) =>
    columns.every((column) => free.includes(column)),
  );
  const choice: Choice = { layout, free, first, pairs, values, name: (column) => layout.names?.[column] };
  const both = (pair: Pair): string => pair.map((column) => nameOfColumn(layout, column)).join(" and ");
  for (const recognise of RECOGNISERS) {
    const { pair, reason, sure } = recognise(choice) ?? {};
    if (!pair) continue;
    if (isSame(pair, first)) break;
    if (sure) {
      decisions.push(`${both(first)} are not the pair: ${reason}`);
      return pair;
    }
    doubts.push(`${both(first)} are read as the ids, but ${both(pair)} may be: ${reason}; give --left and --right`);
    break;
  }
  return first;
}

function isSame(a: Pair, b: Pair): boolean {
  return a.every((column) => b.includes(column));
}

function overlapOf({ values }: Choice, [a, b]: Pair): number {
  return overlap(values(a), values(b));
}

/** Why a column holds no ids, if it plainly does not. */
function notAnId({ values, name, pairs, first }: Choice, column: number): string | undefined {
  const isScoreName = [isSimilarityName, isDistanceName, isLabelName].some((test) => test(name(column)));
  if (name(column) !== undefined && isIndexName(name(column))) return "one is a row number";
  if (isScoreName && areNumbers(values(column))) return "one is a score";
  if (areScores(values(column)) && !isIdName(name(column))) return "one is a score";
  const isHalf = ({ columns }: NamedPair): boolean => columns.includes(column) && !isSame(columns, first);
  const areWhole = pairs.some(({ columns }) => isSame(columns, first));
  return first.includes(column) && !areWhole && pairs.some(isHalf) ? "one is half of another pair" : undefined;
}

/** `unique_id_l` and `unique_id_r`, or `source` and `target`, wherever they stand. */
function pairOfIdsInHeader(choice: Choice): Proposal | undefined {
  const { pairs, first, name } = choice;
  const [best, second] = pairs;
  const own = pairs.find(({ columns }) => isSame(columns, first));
  if (own && own.rank > 0 && (own.rank === best.rank || best.rank < 2)) return { pair: first, reason: "", sure: true };
  if (!best || best.rank < 2) return undefined;
  const isAgainst =
    own !== undefined ||
    first.some(
      (column) =>
        notAnId(choice, column) ?? (areRowNumbers(choice.values(column)) || areConstant(choice.values(column))),
    );
  const areIds = overlapOf(choice, first) > 0 || first.every((column) => isIdName(name(column)));
  const isTied = second?.rank === best.rank && best.rank === 2 && !isAgainst;
  return { pair: best.columns, reason: "the header names another", sure: isAgainst || !(areIds || isTied) };
}

/** The two levels of an index that pandas wrote without names, before the numbers that belong to each pair. */
function pairOfUnnamedIndices({ layout, first, values }: Choice): Proposal | undefined {
  if (!layout.names || layout.margin !== 2 || values(0).length === 0 || values(1).length === 0) return undefined;
  const areFeatures = first.every((column) => values(column).every((value) => Math.abs(Number(value)) <= 1));
  return { pair: [0, 1], reason: "two columns without names are an index of pairs", sure: areFeatures };
}

/** A score, a named row number or half of a pair is passed over. */
function pairAfterNonIds(choice: Choice): Proposal | undefined {
  const { layout, free, first, pairs, values } = choice;
  const reason = first.map((column) => notAnId(choice, column)).find(Boolean);
  // Ids such as 1.2 and 0704.0001 look like scores, but turn up on both sides.
  if (!reason || (first.every((column) => areScores(values(column))) && !layout.names && overlapOf(choice, first) > 0))
    return undefined;
  const named = pairs.find(({ columns, rank }) => rank > 0 && !columns.some((column) => areScores(values(column))));
  const isHalf = reason.includes("half");
  // `person,partner_1,partner_2` has no better pair than its first.
  if (named)
    return {
      pair: named.columns,
      reason,
      sure: !isHalf || overlapOf(choice, first) <= overlapOf(choice, named.columns),
    };
  const usable = free.filter((column) => !notAnId(choice, column));
  // A data frame's index is an id after all where only one other column is.
  if (usable.length === 1 && layout.margin > 0 && values(layout.margin - 1).length > 0)
    usable.unshift(layout.margin - 1);
  return usable.length < 2 ? undefined : { pair: [usable[0], usable[1]], reason, sure: !isHalf };
}

/** A first column that counts up is a row number, unless it is the first ends of a sorted list. */
function pairAfterRowNumber(choice: Choice): Proposal | undefined {
  const { free, first, values } = choice;
  const pair: Pair = [free[1], free[2]];
  if (free.length < 3 || !areRowNumbers(values(first[0])) || notAnId(choice, free[2])) return undefined;
  const [a, b, c] = free.slice(0, 3).map(values);
  const reason = "the first counts the rows";
  if (!b.some(isInteger) && !c.some(isInteger)) return { pair, reason, sure: overlap(b, c) > 0 || areAlike(b, c) };
  const isPath = b.every((value, row) => Math.abs(Number(value) - Number(a[row])) === 1);
  const isVaried = 2 * new Set(c).size > new Set(b).size;
  if (isPath || !isVaried || overlap(b, c) === 0) return undefined;
  return { pair, reason, sure: overlap(a, b) === 0 };
}

/** `a pp b`: a word that never changes is the kind of link, unless it is the hub of a star. */
function pairBesideConstant(choice: Choice): Proposal | undefined {
  const { free, first, values } = choice;
  const constant = first.find((column) => areConstant(values(column)));
  if (constant === undefined || free.length < 3 || notAnId(choice, free[2])) return undefined;
  const pair: Pair = [first[first[0] === constant ? 1 : 0], free[2]];
  const [own, a, b] = [constant, ...pair].map(values);
  if (areConstant(b) || areAlike(own, a) || overlap(own, [...a, ...b]) > 0 || areNumbers(a) !== areNumbers(b))
    return undefined;
  const sure = overlap(a, b) > 0 || (areAlike(a, b) && !areNumbers(a));
  return sure || constant === first[1] || areAlike(a, b) ? { pair, reason: "one never changes", sure } : undefined;
}

/** `from` and `to` may be people, but just as well dates. */
function otherPairInHeader(choice: Choice): Proposal | undefined {
  const isLinked = ({ columns, rank }: NamedPair): boolean =>
    rank > 0 &&
    overlapOf(choice, columns) > 0 &&
    !choice.values(columns[0]).every((value) => /^[\d\s:./T+Z-]+$/.test(value));
  const named = overlapOf(choice, choice.first) === 0 && choice.pairs.find(isLinked);
  return named
    ? { pair: named.columns, reason: "the header pairs them, and they share values", sure: false }
    : undefined;
}
