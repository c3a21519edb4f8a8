import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { ClusterData } from "./data.js";

/** Where an id is drawn. */
export interface Point {
  x: number;
  y: number;
}

const TICKS = 250;

/** A point for each id, around the origin and with the longer axis level. The same cluster always gets the same. */
export function layOut({ ids, links, bridges }: ClusterData): Point[] {
  const points = ids.map(() => ({}) as Point);
  const long = new Set(bridges.map(([link]) => link));
  const springs = links.map(([source, target], link) => ({ source, target, length: long.has(link) ? 70 : 45 }));
  forceSimulation(points)
    .force(
      "links",
      forceLink(springs).distance(({ length }) => length),
    )
    .force("apart", forceManyBody().strength(-160))
    .force("x", forceX().strength(ids.length > 40 ? 0.06 : 0.01))
    .force("y", forceY().strength(ids.length > 40 ? 0.16 : 0.01))
    .alphaDecay(1 - 0.001 ** (1 / TICKS))
    .stop()
    .tick(TICKS);

  const mean = (of: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [x0, y0] = [mean(({ x }) => x), mean(({ y }) => y)];
  const tilt =
    Math.atan2(
      2 * mean(({ x, y }) => (x - x0) * (y - y0)),
      mean(({ x, y }) => (x - x0) ** 2 - (y - y0) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
  return points.map(({ x, y }) => ({ x: (x - x0) * cos + (y - y0) * sin, y: (y - y0) * cos - (x - x0) * sin }));
}
