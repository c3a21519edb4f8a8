import { parse, View } from "vega";
import { compile, type TopLevelSpec } from "vega-lite";
import { finished, type SuiteResult } from "../harness/results.js";

const color = {
  field: "origin",
  type: "nominal",
  title: null,
  scale: { domain: ["disjoint", "npm", "native"], range: ["#1f6fb2", "#e08a1e", "#8a8a8a"] },
  legend: { orient: "top" },
} as const;

function render(spec: TopLevelSpec): Promise<string> {
  const config = { background: "white", axis: { labelLimit: 260, labelFontSize: 11 }, view: { stroke: null } };
  return new View(parse(compile({ ...spec, config }).spec), { renderer: "none" }).toSVG();
}

/** Time and memory side by side, for a suite of one workload. */
export function crossChart({ workloads }: SuiteResult): Promise<string> {
  const values = finished(workloads[0].rows).sort((a, b) => a.median - b.median);
  const panel = (field: string, title: string, labels: boolean) =>
    ({
      width: 280,
      encoding: {
        y: {
          field: "name",
          type: "nominal",
          title: null,
          scale: { domain: values.map(({ name }) => name) },
          axis: { labels, grid: true, ticks: false },
        },
        x: {
          field,
          type: "quantitative",
          title,
          scale: { type: "log", padding: 40, nice: false },
          axis: { tickCount: 3, grid: false },
        },
      },
      layer: [
        { mark: { type: "circle", size: 90, opacity: 1 }, encoding: { color } },
        {
          mark: { type: "text", align: "left", dx: 8, fontSize: 10 },
          encoding: { text: { field, type: "quantitative", format: ",.0f" } },
        },
      ],
    }) as const;
  const hconcat = [
    panel("median", "milliseconds (log scale)", true),
    panel("bytesPerElement", "bytes an element (log scale)", false),
  ];
  return render({ data: { values }, hconcat } as unknown as TopLevelSpec);
}

/** Each contestant's speed over the first one's, by shape and size. */
export function shapesChart({ workloads }: SuiteResult): Promise<string> {
  const values = workloads.flatMap(({ name, rows }) => {
    const [shape, size] = name.split(", ");
    return finished(rows).map((row) => ({ ...row, shape, size, speed: finished(rows)[0].median / row.median }));
  });
  return render({
    data: { values },
    mark: "bar",
    width: 170,
    height: { step: 15 },
    encoding: {
      row: { field: "shape", title: null },
      column: { field: "size", sort: [...new Set(values.map(({ size }) => size))], title: null },
      y: { field: "name", type: "nominal", sort: null, title: null },
      x: { field: "speed", type: "quantitative", title: "times as fast as union-find" },
      color,
    },
  });
}
