import { randomUUID } from "node:crypto";
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  ftruncateSync,
  openSync,
  readSync,
  renameSync,
  type Stats,
  statSync,
  writeSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { temporary } from "../cleanup.js";
import { PIECE, type Pieces, writeAll } from "./pieces.js";

/** Writes beside `target` first, so that it is left as it was unless the whole result is there. It stays the same file. */
export async function replace(target: string, pieces: Pieces): Promise<void> {
  const path = join(dirname(target), `.disjoint-${randomUUID()}.tmp`);
  const existing = statSync(target, { throwIfNoEntry: false });
  const remove = temporary(path);
  const draft = openSync(path, "wx+", existing ? 0o600 : 0o666);
  try {
    await writeAll(draft, pieces);
    if (!existing || canStandIn(draft, existing)) renameSync(path, target);
    else overwrite(target, draft);
  } finally {
    closeSync(draft);
    remove();
  }
}

/** Gives the draft the owner and permissions of the old file, and returns whether it can then take its name. */
function canStandIn(draft: number, { nlink, uid, gid, mode }: Stats): boolean {
  if (nlink > 1) return false;
  try {
    const own = fstatSync(draft);
    if (own.uid !== uid || own.gid !== gid) fchownSync(draft, uid, gid);
  } catch {
    return false;
  }
  fchmodSync(draft, mode);
  return true;
}

/** Copies the draft into a file that has other names or another owner. No signal is heard meanwhile. */
function overwrite(target: string, draft: number): void {
  const file = openSync(target, "r+");
  const [oldSize, size] = [file, draft].map((descriptor) => fstatSync(descriptor).size);
  const buffer = Buffer.allocUnsafe(PIECE);
  const copy = (start: number, end: number): void => {
    for (let at = start; at < end; )
      at += writeSync(file, buffer, 0, readSync(draft, buffer, 0, Math.min(PIECE, end - at), at), at);
  };
  let finalSize = oldSize;
  try {
    // The part that needs new room comes first, so that a full disk leaves the old content.
    copy(oldSize, size);
    finalSize = size;
    copy(0, Math.min(oldSize, size));
  } finally {
    ftruncateSync(file, finalSize);
    closeSync(file);
  }
}
