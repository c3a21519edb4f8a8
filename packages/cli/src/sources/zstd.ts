// zstddec is the reference decoder as WebAssembly. Unlike the ports to JavaScript, it verifies checksums.
import { ZSTDDecoder } from "zstddec/stream";
import { blamed } from "../failure.js";
import type { Lookahead } from "./chunks.js";

/** The content of every frame of a Zstandard file. Throws an `InputFailure` for damage. */
export async function* unzstd(packed: Lookahead): AsyncGenerator<Buffer> {
  const decoder = new ZSTDDecoder();
  await decoder.init();
  try {
    // The decoder pulls its input without waiting, but yields after each chunk, which is when the next is fetched.
    let next = await packed.next();
    let taken = false;
    let patience = 0;
    function* input(): Generator<Buffer> {
      while (next) {
        taken = true;
        patience = next.length;
        yield next;
      }
    }
    for (const bytes of decoder.decodeStreaming(input())) {
      // It reports no error, but tries the same bytes for ever. A step that writes nothing reads at least one.
      if (bytes.length === 0 && patience-- === 0) throw new Error("or it needs a window over 128 MB, as --long can");
      if (taken) next = await packed.next();
      taken = false;
      if (bytes.length > 0) yield Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    }
  } catch (error) {
    throw blamed("its zstd data is damaged", error);
  } finally {
    await packed.close();
  }
}
