// All about the chosen cluster.
import { counted, withCommas } from "../src/wording.js";
import type { ClusterData, JudgementData, LinkData, PageData } from "./data.js";
import { type Child, element, folded, name, remark, table } from "./elements.js";
import { graph, partClass } from "./graph.js";
import type { Search } from "./search.js";

const MAX_ELSEWHERE = 8;

/** 1 if a higher score is better, -1 if a lower one is, and 0 without scores. */
export const signOf = ({ curve }: PageData): number => (curve ? (curve.isDistance ? -1 : 1) : 0);

/** What is suspect about a cluster. */
export function badges({ bridges, truth }: ClusterData): HTMLElement[] {
  const badge = (kind: string, text: string): HTMLElement => element("span", { className: `badge ${kind}` }, text);
  return [
    ...bridges.slice(0, 1).map(([, ...sides]) => badge("has-bridge", `bridge ${sides.map(withCommas).join(" + ")}`)),
    ...(truth?.merged ? [badge("wrong", "wrongly merged")] : []),
    ...(truth?.split ? [badge("wrong", "split")] : []),
  ];
}

function placeOf({ files, hasManyFiles }: PageData, [, , , file, line, rows]: LinkData): string {
  const repeats = rows > 1 ? ` and ${counted(rows - 1, "more row")}` : "";
  return `${hasManyFiles ? `${files[file]}, ` : ""}line ${line}${repeats}`;
}

function linkRow(data: PageData, { ids }: ClusterData, link: LinkData): Child[] {
  const [left, right, score] = link;
  return [placeOf(data, link), name(ids[left]), name(ids[right]), signOf(data) !== 0 && `${score}`];
}

function bridgesOf(data: PageData, cluster: ClusterData): Child[] {
  const { bridges, bridgeCount, links, size } = cluster;
  if (bridgeCount === 0) return [size > 3 && remark("It has no bridge: no one link holds two parts together.")];
  const rows = bridges.map(([link, ...sides]) => [
    ...linkRow(data, cluster, links[link]),
    sides.map(withCommas).join(" + "),
  ]);
  return [
    element("h4", {}, "Bridges"),
    table("Bridges", ["where", "left", "right", signOf(data) !== 0 && "score", "ids on each side"], rows),
    bridges.length < bridgeCount &&
      remark(`These ${bridges.length} are the most even of its ${counted(bridgeCount, "bridge")}.`),
  ];
}

function partsOf(
  data: PageData,
  cluster: ClusterData,
  truth: JudgementData,
  choose: (other: ClusterData) => void,
): Child[] {
  const elsewhere = truth.parts.map(([part, here, total]) =>
    (here < total ? data.clusters : [])
      .filter((other) => other !== cluster && other.truth?.names.includes(part))
      .slice(0, MAX_ELSEWHERE)
      .map((other) => element("button", { onclick: () => choose(other) }, "cluster ", name(other.name))),
  );
  const isSpread = elsewhere.some((buttons) => buttons.length > 0);
  const rows = truth.parts.map(([part, here, total], place) => [
    element("span", { className: `swatch ${partClass(place)}` }, name(part)),
    `${withCommas(here)} of ${withCommas(total)}`,
    isSpread && element("span", { className: "elsewhere" }, ...elsewhere[place]),
  ]);
  const rest = cluster.size - truth.parts.reduce((sum, [, here]) => sum + here, 0);
  const others = truth.partCount - truth.parts.length;
  const whose = others > 0 ? `of ${counted(others, "more true cluster")} or none` : "without a true cluster";
  return [
    element("h4", {}, "True clusters"),
    rows.length > 0 && table("True clusters", ["true cluster", "ids here", isSpread && "more of it in"], rows),
    rest > 0 && remark(`Grey: ${counted(rest, "id")} ${whose}.`),
  ];
}

function captionOf({ ids, size, open, bridgeCount }: ClusterData, hasScores: boolean): string {
  const centre = bridgeCount > 0 ? "its bridges" : hasScores ? "its weakest link" : "its first link";
  return [
    ids.length < size &&
      `Only ${ids.length} of its ${counted(size, "id")} are drawn: the first, and those around ${centre}.`,
    open && "A hollow dot has links that are left out.",
    bridgeCount > 0 && "A thick red line is a bridge: without that one link, the cluster would fall in two.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** The panel for `cluster`, with the ids that `search` finds picked out. Its buttons `choose` other clusters. */
export function detail(
  data: PageData,
  cluster: ClusterData,
  search: Search,
  choose: (other: ClusterData) => void,
): HTMLElement {
  const { ids, links, size, rows, weakest, truth } = cluster;
  const [sign, found, best] = [signOf(data), search.placesIn(cluster), search.bestIn(cluster)];
  const describe = (link: number): string => {
    const [left, right, score] = links[link];
    return `${ids[left]} and ${ids[right]}${sign === 0 ? "" : `: ${score}`} (${placeOf(data, links[link])})`;
  };
  const weakestFirst = links.toSorted((a, b) => sign * (Number(a[2]) - Number(b[2])) || a[3] - b[3] || a[4] - b[4]);
  return element(
    "div",
    {},
    element("h3", { tabIndex: -1 }, "Cluster ", name(cluster.name), ...badges(cluster)),
    remark(
      `${counted(size, "id")}, linked by ${counted(rows, "row")}.`,
      sign !== 0 && weakest !== undefined && ` The weakest link scores ${weakest}.`,
      data.truth && !truth && " The truth has none of its ids.",
    ),
    best !== undefined && found.size === 0 && remark(name(best), " is in this cluster, but is not drawn."),
    graph(cluster, { sign, found, describe }),
    remark(captionOf(cluster, sign !== 0)),
    ...bridgesOf(data, cluster),
    ...(truth ? partsOf(data, cluster, truth, choose) : []),
    folded(
      `${counted(ids.length, "id")} in the picture`,
      table(
        "Ids",
        ["id", truth !== undefined && "true cluster"],
        ids.map((id, place) => [name(id), truth !== undefined && name(truth.names[place] ?? "")]),
      ),
    ),
    links.length > 0 &&
      folded(
        `${counted(links.length, "link")} in the picture${sign === 0 ? "" : ", the weakest first"}`,
        table(
          "Links",
          ["where", "left", "right", sign !== 0 && "score"],
          weakestFirst.map((link) => linkRow(data, cluster, link)),
        ),
      ),
  );
}
