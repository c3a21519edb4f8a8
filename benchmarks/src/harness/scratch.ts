import { tmpdir } from "node:os";
import { join } from "node:path";

// The processes of one run inherit the name.
process.env.DISJOINT_BENCH_SCRATCH ??= join(tmpdir(), `disjoint-bench-${process.pid}`);

/** The folder for the files of a run. The run removes it at its end. */
export const SCRATCH: string = process.env.DISJOINT_BENCH_SCRATCH;
