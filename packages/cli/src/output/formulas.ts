// A spreadsheet runs a cell that starts with = + - or @. A leading ' keeps it text.

/** An id that has 's before such a start gets one more too, or reading back could not tell it from a guarded one. */
function needsGuard(id: string): boolean {
  return /^'*[=+\-@]/.test(id) && !/^[+-](\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(id);
}

/** `id` as it is safe to write. */
export function guard(id: string): string {
  return needsGuard(id) ? `'${id}` : id;
}

/** The inverse of `guard`. */
export function unguard(cell: string): string {
  return cell.startsWith("'") && needsGuard(cell.slice(1)) ? cell.slice(1) : cell;
}
