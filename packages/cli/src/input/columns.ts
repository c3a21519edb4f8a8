import { describe } from "@disjoint/internal";
import { InputFailure } from "../failure.js";
import { counted } from "../wording.js";
import { sameName } from "./header.js";
import type { Layout } from "./layout.js";

/** Whether a column is given by its name, and not by its number. */
export function isName(column: string | undefined): column is string {
  return column !== undefined && !/^\d+$/.test(column);
}

/** The index of the first column with this name in any letter case, or -1. */
export function columnNamed(layout: Layout, name: string): number {
  return layout.names?.findIndex((other) => sameName(other, name)) ?? -1;
}

/** The index of the column that `flag` gives by name, or by number from 1. */
export function resolveColumn(layout: Layout, flag: string, column: string): number {
  const { names = [], width, line } = layout;
  if (!isName(column)) {
    if (Number(column) >= 1 && Number(column) <= width) return Number(column) - 1;
    throw new InputFailure(
      `${flag} ${column} is no column: there ${width === 1 ? "is" : "are"} ${counted(width, "column")}, numbered from 1`,
      line,
    );
  }
  const where = (test: (name: string) => boolean): number[] => [...names.keys()].filter((index) => test(names[index]));
  const exact = where((name) => name === column);
  const matches = exact.length > 0 ? exact : where((name) => sameName(name, column));
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) {
    throw new InputFailure(
      `${flag} ${describe(column)} could be column ${matches.map((index) => index + 1).join(" or ")}; give its number`,
      line,
    );
  }
  const choices = layout.names
    ? `the columns are ${names.slice(0, 40).map(describe).join(", ")}`
    : "without a header, give its number";
  throw new InputFailure(`${flag} ${describe(column)} is no column; ${choices}`, line);
}

/** Throws unless there are two columns to choose from. */
export function checkTwoColumns({ width, line }: Layout): void {
  if (width < 2)
    throw new InputFailure(
      "there is only one column, and two are needed; if a character splits the rows, name it with --delimiter",
      line,
    );
}

/** A column as the summary names it. */
export function nameOfColumn({ names }: Layout, index: number): string {
  return names?.[index] ? describe(names[index]) : `column ${index + 1}`;
}
