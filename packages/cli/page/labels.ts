// The text in a picture, and which of it there is room for.
import type { ClusterData } from "./data.js";

/** A text that stands by an id, or halfway between two. */
export interface Label {
  kind: "on-bridge" | "notable" | "id" | "score";
  text: string;
  /** Places in the cluster's `ids`, the same twice for an id's own label. */
  ends: [number, number];
  /** Its middle and its width, in pixels. */
  x: number;
  y: number;
  width: number;
}

const MAX_LENGTH = 24;
const HEIGHT = 13;
/** How far a label is raised, to clear its dot or its thick line. */
const RISE = 14;

const shortened = (id: string): string =>
  id.length > MAX_LENGTH ? `${id.slice(0, 10)}…${id.slice(11 - MAX_LENGTH)}` : id;

/** All labels of a cluster, the most important first. `sign` is 0 without scores, and `found` has places in `ids`. */
export function labelsOf({ ids, links, bridges }: ClusterData, sign: number, found: Set<number>): Label[] {
  const label = (kind: Label["kind"], text: string, ends: Label["ends"]): Label => ({
    kind,
    text,
    ends,
    x: 0,
    y: 0,
    width: 0,
  });
  const ofId = (kind: Label["kind"], id: number): Label => label(kind, shortened(ids[id]), [id, id]);
  function ofLink(kind: Label["kind"], link: number): Label {
    const [left, right, score, , line] = links[link];
    const parts = [sign !== 0 && `${Number(Number(score).toPrecision(4))}`, kind === "on-bridge" && `line ${line}`];
    return label(kind, parts.filter(Boolean).join(", "), [left, right]);
  }
  const marked = bridges.map(([link]) => link);
  const atBridges = new Set(marked.flatMap((link) => [links[link][0], links[link][1]]).filter((id) => !found.has(id)));
  return [
    ...[...found].map((id) => ofId("notable", id)),
    ...marked.map((link) => ofLink("on-bridge", link)),
    ...[...atBridges].map((id) => ofId("notable", id)),
    ...ids.flatMap((_, id) => (found.has(id) || atBridges.has(id) ? [] : ofId("id", id))),
    ...links.flatMap((_, link) => (sign === 0 || marked.includes(link) ? [] : ofLink("score", link))),
  ];
}

const overlap = (a: Label, b: Label): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 + 2 && Math.abs(a.y - b.y) < HEIGHT;

/** Moves `labels` to the ids at `x` and `y`: above, or else below. Returns those that then cover no earlier one. */
export function arrange(labels: Label[], x: number[], y: number[]): Set<Label> {
  const shown: Label[] = [];
  for (const label of labels) {
    const [a, b] = label.ends;
    label.x = (x[a] + x[b]) / 2;
    for (const offset of label.kind === "score" ? [0] : [-RISE, RISE]) {
      label.y = (y[a] + y[b]) / 2 + offset;
      if (shown.some((other) => overlap(label, other))) continue;
      shown.push(label);
      break;
    }
  }
  return new Set(shown);
}
