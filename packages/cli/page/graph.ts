// A cluster as a picture.
import { scaleLinear } from "d3-scale";
import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import { type ClusterData, isOnScale } from "./data.js";
import { element, onWidth } from "./elements.js";
import { arrange, type Label, labelsOf } from "./labels.js";
import { layOut, type Point } from "./layout.js";

/** What the picture needs beside the cluster. */
export interface GraphOptions {
  /** 1 if a higher score is better, -1 if a lower one is, and 0 without scores. */
  sign: number;
  /** The places of the ids to pick out. */
  found: Set<number>;
  /** A link in words, by its place. */
  describe(link: number): string;
}

const PADDING = 44;
/** How many square pixels each label needs before those of its kind are shown. */
const ROOM_FOR_LABEL = 4500;
const PAN = 60;

/** The class that gives the colour of a true cluster, by its place among a cluster's parts. */
export const partClass = (part: number): string => `part-${part < 0 ? "other" : part}`;

/** How good each link is, from 0 to 1. The scale includes the score 0, so that close scores look alike. */
function strengthsOf({ links }: ClusterData, sign: number): number[] {
  const scores = links.map(([, , score]) => (sign === 0 ? 0 : sign * Number(score)));
  const finite = scores.filter(isOnScale);
  return scores.map(scaleLinear([Math.min(0, ...finite), Math.max(0, ...finite)], [0, 1]).clamp(true));
}

/** `points` moved and stretched to fill a box, which may be upright. */
function fitted(points: Point[], width: number, height: number): Point[] {
  const turned = width < height ? points.map(({ x, y }) => ({ x: y, y: x })) : points;
  const along = (axis: keyof Point, length: number): ((value: number) => number) => {
    const values = turned.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const scale = Math.min(4, (length - 2 * PADDING) / (high - low));
    return (value) => length / 2 + scale * (value - (low + high) / 2);
  };
  const [toX, toY] = [along("x", width), along("y", height)];
  return turned.map(({ x, y }) => ({ x: toX(x), y: toY(y) }));
}

/** The picture with its controls. Zooming spreads the ids, and the marks keep their size. */
export function graph(cluster: ClusterData, { sign, found, describe }: GraphOptions): HTMLElement {
  const { ids, links, truth } = cluster;
  const bridges = new Set(cluster.bridges.map(([link]) => link));
  const open = new Set(cluster.open);
  const strengths = strengthsOf(cluster, sign);

  const box = element("div", { className: "graph", tabIndex: 0, role: "img" });
  box.ariaLabel = `The links of cluster ${cluster.name}. Arrow keys move, and plus and minus zoom. The tables below list them.`;
  const svg = select(box).append("svg");
  const lines = svg.append("g").selectAll("line").data(links).join("line");
  lines.attr("class", (_, link) => (bridges.has(link) ? "bridge" : "link"));
  lines.attr("stroke-width", (_, link) => (bridges.has(link) ? 4 : 0.3 + 1.7 * strengths[link]));
  lines.append("title").text((_, link) => describe(link));
  const dots = svg.append("g").selectAll("circle").data(ids).join("circle");
  dots.attr("r", (_, id) => (found.has(id) ? 9 : ids.length > 60 ? 4 : 6));
  dots.attr("class", (_, id) => (truth ? partClass(truth.parts.findIndex(([part]) => part === truth.names[id])) : ""));
  dots.classed("open", (_, id) => open.has(id)).classed("found", (_, id) => found.has(id));
  dots.append("title").text((text) => text);
  const labels = labelsOf(cluster, sign, found);
  const texts = svg.append("g").selectAll<SVGTextElement, Label>("text").data(labels).join("text");
  texts.attr("class", ({ kind }) => kind).text(({ text }) => text);

  const laidOut = layOut(cluster, strengths);
  let points = laidOut;
  function place(transform: ZoomTransform): void {
    const [x, y] = [points.map(({ x }) => transform.applyX(x)), points.map(({ y }) => transform.applyY(y))];
    lines.attr("x1", ([a]) => x[a]).attr("y1", ([a]) => y[a]);
    lines.attr("x2", ([, b]) => x[b]).attr("y2", ([, b]) => y[b]);
    dots.attr("cx", (_, id) => x[id]).attr("cy", (_, id) => y[id]);
    const room = (box.clientWidth * box.clientHeight * transform.k ** 2) / ROOM_FOR_LABEL;
    const isCrowded = ({ kind }: Label): boolean =>
      (kind === "id" && ids.length > room) || (kind === "score" && links.length > room);
    const shown = arrange(
      labels.filter((label) => !isCrowded(label)),
      x,
      y,
    );
    texts.attr("x", ({ x }) => x).attr("y", ({ y }) => y);
    texts.attr("visibility", (label) => (shown.has(label) ? null : "hidden"));
  }
  const camera = zoom<SVGSVGElement, unknown>()
    .scaleExtent([0.5, 20])
    // A plain turn of the wheel scrolls the page.
    .filter((event: MouseEvent) => (event.type === "wheel" ? event.ctrlKey : !event.button))
    .on("zoom", ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => place(transform));
  svg.call(camera);
  const fit = (): void => camera.transform(svg, zoomIdentity);
  onWidth(box, (width) => {
    for (const [at, text] of texts.nodes().entries()) labels[at].width = text.getComputedTextLength();
    points = fitted(laidOut, width, box.clientHeight);
    fit();
  });

  const pan = (x: number, y: number) => (): void => {
    const { k } = zoomTransform(svg.node() as Element);
    camera.translateBy(svg, (PAN * x) / k, (PAN * y) / k);
  };
  const scale = (factor: number) => (): void => camera.scaleBy(svg, factor);
  const keys: Record<string, () => void> = {
    ArrowLeft: pan(1, 0),
    ArrowRight: pan(-1, 0),
    ArrowUp: pan(0, 1),
    ArrowDown: pan(0, -1),
    "+": scale(1.5),
    "=": scale(1.5),
    "-": scale(1 / 1.5),
    "0": fit,
  };
  box.onkeydown = (event) => {
    if (!(event.key in keys) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys[event.key]();
  };
  const controls = element(
    "div",
    { className: "controls" },
    element("button", { ariaLabel: "Zoom in", onclick: keys["+"] }, "+"),
    element("button", { ariaLabel: "Zoom out", onclick: keys["-"] }, "−"),
    element("button", { onclick: fit }, "Fit"),
  );
  return element("div", { className: "picture" }, box, controls);
}
