// What one would write without a library. Arguments: the input, the output, and perhaps a threshold.
import { createReadStream, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";

const [input, output, threshold] = process.argv.slice(2);
const numbers = new Map<string, number>();
const parents: number[] = [];

function find(start: number): number {
  let x = start;
  while (parents[x] !== x) x = parents[x] = parents[parents[x]];
  return x;
}

function numberOf(cell: string): number {
  const id = cell[0] === '"' ? cell.slice(1, -1) : cell;
  const known = numbers.get(id);
  if (known !== undefined) return known;
  numbers.set(id, parents.length);
  return parents.push(parents.length) - 1;
}

let isHeader = true;
createInterface({ input: createReadStream(input), crlfDelay: Infinity })
  .on("line", (line) => {
    const [left, right, score] = line.split(",");
    if (!isHeader) {
      const [a, b] = [numberOf(left), numberOf(right)];
      if (!threshold || Number(score) >= Number(threshold)) parents[find(a)] = find(b);
    }
    isHeader = false;
  })
  .on("close", () =>
    writeFileSync(output, `id,cluster\n${Array.from(numbers, ([id, n]) => `${id},${find(n)}\n`).join("")}`),
  );
