// The job, stage by stage. It is the same whatever runs the tasks.
import { sizesOf } from "@disjoint/internal";
import { MEGABYTE } from "../memory.js";
import type { Pieces } from "../output/pieces.js";
import { RowWriter } from "../output/rows.js";
import { countSizes } from "../output/totals.js";
import type { Input, Listener } from "../reading/input.js";
import type { Range } from "../sources/files.js";
import { counted, withCommas } from "../wording.js";
import { Gathering } from "./gathering.js";
import { checkJoinFits } from "./join.js";
import { readInShares } from "./stitching.js";
import type { Store, Stored } from "./store.js";
import type { Job, Kinds, Result, Runner, Segment, Stage, Task, Totals } from "./tasks.js";

/** How a job is to be run. */
export interface Setting {
  job: Job;
  store: Store;
  runner: Runner;
  listener: Listener;
  /** Into how many tasks the reading is cut, or `undefined` to do it here and now, as a pipe must be. */
  shares: number | undefined;
  /** How many tasks the other stages should have at the least. */
  lanes: number;
  /** How many bytes the one task that joins may take. */
  joinRoom: number;
}

/** The clusters, ready to be written. */
export interface Clusters extends Totals {
  output: Pieces;
  /** Once that has been written: how many cells got a guard. */
  guarded(): number;
}

/** Numbering in memory is quickest where a group's table fits the processor's cache. Files are better few. */
const GROUP_IN_MEMORY = MEGABYTE;
const GROUP_ON_DISK = 16 * MEGABYTE;

/** `0` up to `length`, in `count` runs or fewer, none empty. */
function split(length: number, count: number): Range[] {
  const size = Math.ceil(length / count);
  return Array.from({ length: length && Math.ceil(length / size) }, (_, i) => ({
    start: i * size,
    end: Math.min(length, (i + 1) * size),
  }));
}

const bytesIn = (files: Stored[]): number => files.reduce((sum, { bytes }) => sum + bytes, 0);

/** One run of a job. */
class Run {
  #since = performance.now();
  #tasks = 0;

  constructor(readonly setting: Setting) {}

  /** Starts tasks, and yields their results in order. */
  async *start<S extends Stage>(stage: S, tasks: Kinds[S]["task"][]): AsyncGenerator<Result<S>> {
    const { job, store, runner, listener } = this.setting;
    let done = 0;
    const status = (): string => `stage ${stage}: ${withCommas(done)} of ${counted(tasks.length, "task")} done`;
    const ticker = setInterval(() => listener.progress(status), 250);
    this.#tasks += tasks.length;
    try {
      for await (const result of runner.run(
        tasks.map((task) => ({ stage, job, onDisk: store.onDisk, ...task }) as Task<S>),
      )) {
        done++;
        yield result;
      }
    } finally {
      clearInterval(ticker);
    }
  }

  /** The results of all these tasks. */
  async all<S extends Stage>(stage: S, tasks: Kinds[S]["task"][]): Promise<Result<S>[]> {
    const results: Result<S>[] = [];
    for await (const result of this.start(stage, tasks)) results.push(result);
    return results;
  }

  /** Ends a stage that wrote these files. A run on disk is long enough to be told of. */
  end(stage: Stage, files: Stored[]): void {
    const [seconds, megabytes] = [(performance.now() - this.#since) / 1000, Math.ceil(bytesIn(files) / MEGABYTE)];
    const line = `stage ${stage}: ${counted(this.#tasks || 1, "task")}, ${seconds.toFixed(1)} s, ${withCommas(megabytes)} MB written`;
    if (this.setting.store.onDisk) this.setting.listener.say(line);
    [this.#since, this.#tasks] = [performance.now(), 0];
  }
}

/** Groups the ids of `inputs`, items first. The output is the same bytes under any setting. Throws a `Failure`. */
export async function findClusters(inputs: Input[], setting: Setting): Promise<Clusters> {
  const { job, store, shares } = setting;
  const run = new Run(setting);
  if (shares !== undefined) {
    const read = (all: Task<"read">["pieces"][]): AsyncIterable<Result<"read">> =>
      run.start(
        "read",
        all.map((pieces) => ({ pieces })),
      );
    return fromSegments(await readInShares(inputs, shares, read), run);
  }
  const gathering = new Gathering(job, store);
  for (const input of inputs) await input.read((plan) => gathering.takerOf(plan));
  return gathering.segments.length > 0 ? fromSegments(gathering.finish(), run) : inHand(gathering, job);
}

/** Where one thread holds all ids, its own numbers are the global ones, and there is nothing to deal or to join. */
function inHand(gathering: Gathering, job: Job): Clusters {
  const { ids, listed } = gathering;
  const forest = gathering.forest();
  const labels = forest.labels();
  const writer = new RowWriter(job.columns, job.flags);
  const output = writer.table(ids.size, (id) => {
    writer.id(ids.arena, id, "with source");
    writer.value(labels[id]);
  });
  return { listed, sizes: countSizes(sizesOf(labels, forest.setCount)), output, guarded: () => writer.guarded };
}

async function fromSegments(segments: Segment[], run: Run): Promise<Clusters> {
  const { job, store, lanes, joinRoom } = run.setting;
  store.onDisk ||= segments.some(({ name }) => !store.held.has(name));
  run.end("read", segments);

  const list = store.writeJson("segments", segments);
  const groupBytes = store.onDisk
    ? Math.min(job.budget / 4, Math.max(GROUP_ON_DISK, (segments.length * MEGABYTE) / 8))
    : GROUP_IN_MEMORY;
  const groups = split(1 << job.bucketBits, Math.max(lanes, Math.ceil(bytesIn(segments) / groupBytes)));
  const perTask = split(groups.length, Math.max(lanes, Math.ceil(bytesIn(segments) / (4 * job.budget))));
  const numbered = (
    await run.all(
      "number",
      perTask.map(({ start, end }) => ({ segments: list, groups: groups.slice(start, end) })),
    )
  ).flat();
  run.end("number", numbered);

  const size = numbered.reduce((sum, { ids }) => sum + ids, 0);
  checkJoinFits(size, segments, joinRoom, job);
  const [{ labels, ...totals }] = await run.all("join", [
    { segments: list, numbered: store.writeJson("numbered", numbered) },
  ]);
  run.end("join", labels);

  // The first segment may have nearly all first appearances. On disk, each task would have to read all of its text.
  const writes = segments.flatMap((segment, i) =>
    split(segment.ids, store.onDisk ? 1 : lanes).map((ids) => ({
      segment,
      labels: labels[i],
      ids,
      follows: i > 0 || ids.start > 0,
    })),
  );
  const written = await run.all("write", writes);
  run.end(
    "write",
    written.map(({ rows }) => rows),
  );

  const frame = new RowWriter(job.columns, job.flags);
  function* output(): Generator<string | Uint8Array> {
    yield frame.opening();
    for (const { rows } of written) yield* store.chunks(rows);
    yield frame.closing(size);
  }
  return { ...totals, output: output(), guarded: () => written.reduce((sum, { guarded }) => sum + guarded, 0) };
}
