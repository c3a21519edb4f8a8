// The entry of a worker thread.
import { move, transferableSymbol, valueSymbol } from "piscina";
import { type Answer, type Assignment, perform } from "../stages/perform.js";

function buffersOf(answer: Answer): ArrayBufferLike[] {
  const gathered = "result" in answer && "gathered" in answer.result ? answer.result.gathered : [];
  return gathered.flatMap((part) => ("roots" in part ? [part.roots, ...part.entries] : [])).map(({ buffer }) => buffer);
}

/** Performs a task, and has the memory that it hands over moved instead of copied. */
export default async function performAndMove(assignment: Assignment): Promise<unknown> {
  const answer = await perform(assignment);
  return move({ [transferableSymbol]: buffersOf(answer), [valueSymbol]: answer });
}
