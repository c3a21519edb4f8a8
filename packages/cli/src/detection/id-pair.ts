// Which two columns are the ids, where no flag says. The first two stand unless there is evidence against them.
import { parseScore } from "../formats/numbers.js";
import { columnNamed, nameOfColumn } from "./columns.js";
import {
  areAkin,
  areAlike,
  areConstant,
  areNumbers,
  areRowNumbers,
  areScores,
  distinct,
  isInteger,
  overlap,
  valuesOf,
} from "./evidence.js";
import type { Layout } from "./layout.js";
import { isDistanceName, isIdName, isIndexName, isLabelName, isSimilarityName, namedPairs, Rank } from "./names.js";
import type { Verdicts } from "./verdicts.js";

/** A column that no flag has taken, as the first rows show it. */
interface Candidate {
  index: number;
  name: string | undefined;
  values: string[];
}

type Pair = [left: Candidate, right: Candidate];

/** What there is to choose from. */
interface Choice {
  layout: Layout;
  free: Candidate[];
  /** The first two of those. */
  first: Pair;
  /** Those that the header pairs, the likeliest ids first, and the first two if they are among them. */
  named: { pair: Pair; rank: number; stem: string }[];
  own: Choice["named"][number] | undefined;
}

/** A pair, and why. One that is not `sure` is only named in a warning. */
interface Proposal {
  pair: Pair;
  reason: string;
  sure: boolean;
}

/** The first that makes a proposal decides. */
const RECOGNISERS: ((choice: Choice) => Proposal | undefined)[] = [
  firstTwoAsNamed,
  pairOfIdsInHeader,
  pairOfUnnamedIndices,
  pairAfterNonId,
  pairOfHalves,
  pairOfTwoRecords,
  pairAfterRowNumber,
  pairAroundRelation,
  pairAfterConstant,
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

/** The most columns among which the ids are looked for. */
const MAX_CANDIDATES = 1000;

/** The columns among `free` that could be ids, in the order in which they are taken if nothing speaks against it. */
export function inPlainOrder(layout: Layout, free: number[]): number[] {
  const keyed = PAIR_KEYS.map((keys) => keys.map((key) => columnNamed(layout, key))).find((pair) => !pair.includes(-1));
  const preferred = layout.edgeList?.pair ?? ((layout.format.kind.startsWith("json") && keyed) || []);
  const plain = free.filter((column) => !NEVER_IDS.test(layout.names?.[column] ?? ""));
  return [...new Set([...preferred.filter((column) => free.includes(column)), ...plain])];
}

/** The two id columns among `columns`, of which there are at least two, in plain order. */
export function chooseIdPair(layout: Layout, columns: number[], { decisions, doubts }: Verdicts): number[] {
  if (layout.edgeList) return columns.slice(0, 2);
  const choice = choiceOf(layout, columns.slice(0, MAX_CANDIDATES));
  const { first } = choice;
  const both = (pair: Pair): string => pair.map(({ index }) => nameOfColumn(layout, index)).join(" and ");
  let proposal: Proposal | undefined;
  for (const recognise of RECOGNISERS) proposal ??= recognise(choice);
  const { pair = first, reason, sure } = proposal ?? {};
  const scores = proposal ? undefined : first.find(holdsProbabilities);
  if (scores) {
    doubts.push(
      `${nameOfColumn(layout, scores.index)} is read as ids, but seems to be a score; give --left and --right`,
    );
  } else if (pair !== first && sure) decisions.push(`${both(first)} are not the pair: ${reason}`);
  else if (pair !== first) {
    doubts.push(`${both(first)} are read as the ids, but ${both(pair)} may be: ${reason}; give --left and --right`);
  }
  return (sure ? pair : first).map(({ index }) => index);
}

function candidateOf({ names, rows }: Layout, index: number): Candidate {
  return { index, name: names?.[index], values: valuesOf(rows, index) };
}

function choiceOf(layout: Layout, columns: number[]): Choice {
  const free = columns.map((index) => candidateOf(layout, index));
  const first: Pair = [free[0], free[1]];
  const named = namedPairs(free.map(({ name }) => name ?? "")).map(({ columns: [left, right], rank, stem }) => ({
    pair: left + right === 1 ? first : ([free[left], free[right]] as Pair),
    rank,
    stem,
  }));
  return { layout, free, first, named, own: named.find(({ pair }) => pair === first) };
}

function shared([left, right]: Pair): number {
  return overlap(left.values, right.values);
}

/** Why the name of a column says that it holds no ids, if it does. */
function namedAsNoId({ name, values }: Candidate): string | undefined {
  if (isIndexName(name)) return "one is a row number";
  const isScore = (isSimilarityName(name) || isDistanceName(name)) && !isIdName(name) && areNumbers(values);
  const isLabel = isLabelName(name) && values.length > 0 && values.every((value) => parseScore(value) <= 1);
  return isScore || isLabel ? "one is a score" : undefined;
}

/** Why a column holds no ids, by its name or its values. */
function notAnId(column: Candidate): string | undefined {
  return namedAsNoId(column) ?? (areScores(column.values) && !isIdName(column.name) ? "one is a score" : undefined);
}

function holdsProbabilities({ values, name }: Candidate): boolean {
  return !isIdName(name) && areScores(values) && values.every((value) => Math.abs(parseScore(value)) <= 1);
}

/** The pair that the header names, where that is not of scores or of groups. */
function plausiblePair({ named }: Choice): Pair | undefined {
  return named.find(({ pair, rank }) => rank > Rank.noId && !pair.some(notAnId))?.pair;
}

/** The header pairs the first two, and no others that are more like ids. */
function firstTwoAsNamed({ named: [best], own, first }: Choice): Proposal | undefined {
  const stands =
    own &&
    own.rank > Rank.noId &&
    own.rank === best.rank &&
    (own.rank > Rank.other || !first.every(holdsProbabilities));
  return stands ? { pair: first, reason: "the header names them", sure: true } : undefined;
}

/** `unique_id_l` and `unique_id_r`, or `source` and `target`, wherever they stand. */
function pairOfIdsInHeader({ named: [best, second], own, first }: Choice): Proposal | undefined {
  if (!best || best.rank < Rank.id) return undefined;
  const proposal = { pair: best.pair, reason: "the header names another" };
  // `genome1,genome2,taxon_id1,taxon_id2` is a list of genomes.
  if (own?.rank === Rank.other && best.rank === Rank.id) {
    return { ...proposal, sure: best.stem.includes(own.stem) || /name|title|text|label/.test(own.stem) };
  }
  const isUnfit = (column: Candidate): boolean =>
    notAnId(column) !== undefined || areRowNumbers(column.values) || areConstant(column.values);
  const isHalf = (column: Candidate): boolean => [best, second].some((other) => other?.pair.includes(column));
  if (own || first.some(isHalf) || first.some(notAnId)) return { ...proposal, sure: true };
  if (first.every(({ name }) => isIdName(name))) return { ...proposal, sure: first.every(isUnfit) };
  const isTied = second?.rank === Rank.id && best.rank === Rank.id;
  return { ...proposal, sure: first.some(isUnfit) || !(shared(first) > 0 || isTied) };
}

/** The two levels of an index that pandas wrote without names, before the numbers that belong to each pair. */
function pairOfUnnamedIndices({ layout, first }: Choice): Proposal | undefined {
  const pair: Pair = [candidateOf(layout, 0), candidateOf(layout, 1)];
  if (!layout.names || layout.margin !== 2 || pair.some(({ values }) => values.length === 0)) return undefined;
  const areFeatures = first.every(({ values }) => values.every((value) => Math.abs(Number(value)) <= 1));
  return { pair, reason: "two columns without names are an index of pairs", sure: areFeatures };
}

/** A score or a named row number is passed over. */
function pairAfterNonId(choice: Choice): Proposal | undefined {
  const { layout, free, first } = choice;
  const reason = first.map(notAnId).find(Boolean);
  const isByName = first.some(namedAsNoId);
  // Ids such as 1.2 and 0704.0001 look like scores, but turn up on both sides.
  if (!reason || (!isByName && first.every(notAnId) && shared(first) > 0 && !first.every(holdsProbabilities)))
    return undefined;
  const named = plausiblePair(choice);
  if (named) return { pair: named, reason, sure: true };
  const usable = free.filter((column) => !notAnId(column));
  // A data frame's index is an id after all where only one other column is.
  if (usable.length === 1 && layout.margin > 0) usable.unshift(candidateOf(layout, layout.margin - 1));
  const [left, right] = usable;
  if (!right || left.values.length === 0) return undefined;
  const sure = isByName || first.some(holdsProbabilities) || areAkin(left.values, right.values);
  return { pair: [left, right], reason, sure };
}

/** `name1,age1,name2,age2`. But `person,partner_1,partner_2` may have no better pair than its first. */
function pairOfHalves(choice: Choice): Proposal | undefined {
  const { first, named, own } = choice;
  const pair = plausiblePair(choice);
  if (
    !pair ||
    (own && own.rank > Rank.noId) ||
    !named.some((other) => first.some((column) => other.pair.includes(column)))
  )
    return undefined;
  const sure = shared(first) <= shared(pair) || areRowNumbers(first[0].values);
  return { pair, reason: "one is half of another pair", sure };
}

/** `id,name,match_id,match_name` or `id,name,id,name` is two records. `id,name,parent_id` may be. */
function pairOfTwoRecords({ free, first }: Choice): Proposal | undefined {
  const [id, field] = first;
  const other = free.slice(2).find(({ name, values }) => isIdName(name) && areAkin(id.values, values));
  if (!other || !isIdName(id.name) || isIdName(field.name) || shared(first) > 0) return undefined;
  const twin = other.name?.replace(`${id.name}`, () => `${field.name}`);
  const sure = free.some((column) => column.index > other.index && column.name === twin);
  const isLinked = shared([id, other]) > 0 && !areAkin(id.values, field.values);
  return sure || isLinked ? { pair: [id, other], reason: "a second id comes further on", sure } : undefined;
}

/** A first column that counts up is a row number, unless it is the first ends of a sorted list. */
function pairAfterRowNumber({ layout, free: [a, b, c] }: Choice): Proposal | undefined {
  if (!c || !areRowNumbers(a.values) || notAnId(c) || 2 * distinct(c.values) <= distinct(b.values)) return undefined;
  const proposal = { pair: [b, c] as Pair, reason: "the first counts the rows" };
  if (![...b.values, ...c.values].some(isInteger)) {
    const sure = shared([b, c]) > 0 || areAlike(b.values, c.values);
    return areAkin(b.values, c.values) ? { ...proposal, sure } : undefined;
  }
  // Whole weights turn up among small ids by chance, but less often than the ids do.
  const isPath = b.values.every((value, row) => Math.abs(Number(value) - Number(a.values[row])) === 1);
  if (isPath || shared([b, c]) === 0 || (!layout.names && shared([a, b]) >= 2 * shared([b, c]))) return undefined;
  return { ...proposal, sure: layout.names !== undefined && shared([a, b]) === 0 };
}

/** `a pp b` or `1 -- 2`: one of a few words between two ids is the kind of link. */
function pairAroundRelation({ layout, free: [a, b, c] }: Choice): Proposal | undefined {
  const words = layout.rows.map(({ cells }) => cells[b.index]);
  if (!c || notAnId(c) || words.some((word) => !word) || 2 * distinct(words) > words.length + 1) return undefined;
  if (words.length < 2 || areNumbers(words) || areAlike(words, a.values) || !areAkin(a.values, c.values))
    return undefined;
  if (overlap(words, [...a.values, ...c.values]) > 0 || 2 * distinct(c.values) <= distinct(a.values)) return undefined;
  const isLinked = shared([a, c]) > 0;
  const isOneWord = distinct(words) === 1;
  const sure = areNumbers(a.values) ? isLinked && isOneWord : isLinked || (isOneWord && areAlike(a.values, c.values));
  const proposal = { pair: [a, c] as Pair, reason: "the second is the kind of link", sure };
  return isLinked || areConstant(words) ? proposal : undefined;
}

/** A first column that never changes names a batch, unless it is the hub of a star. */
function pairAfterConstant({ free: [a, b, c] }: Choice): Proposal | undefined {
  if (!c || !areConstant(a.values) || notAnId(c) || areConstant(c.values) || !areAkin(b.values, c.values))
    return undefined;
  if (areAlike(a.values, b.values) || overlap(a.values, [...b.values, ...c.values]) > 0) return undefined;
  const isAlike = areAlike(b.values, c.values);
  const sure = shared([b, c]) > 0 || (isAlike && !areNumbers(b.values));
  return sure || isAlike ? { pair: [b, c], reason: "the first never changes", sure } : undefined;
}

/** `from` and `to` may be people, but just as well dates. */
function otherPairInHeader({ named, first }: Choice): Proposal | undefined {
  const areTimes = ({ values }: Candidate): boolean => values.every((value) => /^[\d\s:./T+Z-]+$/.test(value));
  const linked = named.find(({ pair, rank }) => rank > Rank.noId && shared(pair) > 0 && !pair.some(areTimes));
  if (!linked || shared(first) > 0) return undefined;
  return { pair: linked.pair, reason: "the header pairs them, and they share values", sure: false };
}
