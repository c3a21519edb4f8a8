import { type Block, dropLines } from "./lines.js";

/** What stands at the top of a file, before any title or header. */
export interface Preamble {
  rest: Block;
  comments: number;
  /** From Excel's `sep=` line. */
  separator: string | undefined;
}

/** Skips the empty lines, `#` comments and `sep=` line at the start of `block`. */
export function skipPreamble(block: Block): Preamble {
  const lines = block.text
    .replace(/^\ufeff/, "")
    .split("\n")
    .slice(0, -1);
  // Ids such as #12 or #ff0000 give themselves away by turning up where no comment can start.
  const idsHaveHashes = /(^|\n)[^#\s].*\n"?#[^\s#]|[^#\s].*[,;|\t ]"?#[^\s#]/.test(
    lines
      .slice(0, 200)
      .filter((line) => !/^\s*#(\s|#|$)/.test(line))
      .map((line) => line.slice(0, 200))
      .join("\n"),
  );
  let comments = 0;
  let separator: string | undefined;
  let skipped = 0;
  for (const line of lines) {
    const declared = /^"?sep=(.)"?[,;\s]*$/i.exec(line)?.[1];
    if (declared) separator = declared;
    else if (isComment(line.trim(), idsHaveHashes)) comments++;
    else if (line.trim() !== "") break;
    skipped++;
  }
  const rest = dropLines({ text: block.text.replace(/^\ufeff/, ""), line: block.line }, skipped);
  return { rest, comments, separator };
}

function isComment(line: string, idsHaveHashes: boolean): boolean {
  // `#,from,to` is a header with a column of row numbers.
  if (!line.startsWith("#") || /^#[,;|]\s*[^\s,;|]/.test(line)) return false;
  return !idsHaveHashes || /^#(\s|#|$)/.test(line);
}
