/** Bundling turns each top-level `const` into a `var`, which V8 reloads at every use instead of folding it. */
export function restoreConstants(code: string): string {
  return code.replace(/^var (?=\[?[A-Z]\w*[, ])/gm, "const ");
}
