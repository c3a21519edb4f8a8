import type { Failure } from "../solver/failure.js";
import { Replay, type Trial } from "./replay.js";

/** Whether a replay has failed as the checker did. */
export type Verdict<T, E> = (failure: Failure<T, E> | undefined) => boolean;

/** Up to this many constraints, each is worth a replay of its own. */
const FEW = 32;

/**
 * A part of `constraints` that fails as they do, and no longer once any one is left out. It is near linear if those of
 * one chain stand together, and few are needless.
 */
export function minimise<T, E>(trial: Trial<T, E>, constraints: number[], isSame: Verdict<T, E>): number[] {
  const suspects = suspectsAmong(trial, constraints, isSame);
  const parts = suspects.length > 0 ? [suspects] : [];
  for (const part of parts) {
    const rest = without(constraints, part);
    if (isSame(new Replay(trial, rest).run())) return minimise(trial, rest, isSame);
    if (part.length > 1) parts.push(...halves(part));
  }
  return constraints;
}

/** Those of `constraints` that may be needless. */
function suspectsAmong<T, E>(trial: Trial<T, E>, constraints: number[], isSame: Verdict<T, E>): number[] {
  const replay = new Replay(trial, constraints);
  const { scopes } = replay.solver;
  const clashes = (ids: number[]): boolean => ids.some((id) => replay.clashesOn(id));

  /** Those of `ids` without which the rest clash, or pass `test`. Each half is imposed once for all tests of the other. */
  function spare(ids: number[], test: () => boolean): number[] {
    if (ids.length <= 1) return test() ? ids : [];
    const both = halves(ids);
    return both.flatMap((half, i) => scopes.speculate(() => (clashes(both[1 - i]) ? half : spare(half, test))));
  }

  if (replay.clashesOnStructure()) return constraints;
  // Whether there is any clash does not depend on order, so the call can come first and its effects be spread just once.
  const suspects = scopes.speculate(() => (replay.call() ? constraints : spare(constraints, () => false)));
  if (suspects.length <= FEW || clashes(without(constraints, suspects))) return suspects;
  return spare(suspects, () => isSame(replay.call()));
}

function halves(ids: number[]): number[][] {
  return [ids.slice(0, ids.length >> 1), ids.slice(ids.length >> 1)];
}

function without(ids: number[], some: number[]): number[] {
  const dropped = new Set(some);
  return ids.filter((id) => !dropped.has(id));
}
