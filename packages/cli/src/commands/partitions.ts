import { countPartitions, type Limits, PartitionCursor, type Shard } from "@disjoint/partition";
import { inPieces, jsonArray } from "../output/format.js";
import { counted } from "../wording.js";
import type { Context } from "./context.js";

/** `disjoint partitions`. */
export async function partitions(
  { flags, write, report }: Context<Limits & { count?: boolean; shard?: Shard }>,
  n: number,
): Promise<void> {
  if (flags.count) {
    const count = countPartitions(n, flags);
    // As a JSON number, most readers would round it.
    await write([flags.json ? `"${count}"\n` : `${count}\n`]);
    return;
  }
  const cursor = new PartitionCursor(n, flags);
  const status = (): string => `${counted(listed, "partition")} of ${counted(n, "item")}`;
  const showsProgress = flags.output !== undefined || !process.stdout.isTTY;
  let listed = 0;
  function* lines(separator: string, end: string): Generator<string> {
    while (cursor.advance()) {
      if (++listed % 4096 === 0 && showsProgress) report.progress(status);
      yield cursor.labels.join(separator) + end;
    }
  }
  await write(inPieces(flags.json ? jsonArray(lines(",", "]"), (rest) => `[${rest}`) : lines(" ", "\n")));
  report.summarise(status());
}
