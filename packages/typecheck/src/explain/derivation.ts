import { ExplainingUnionFind, LargeMap } from "@disjoint/core";
import { NONE } from "@disjoint/internal";
import type { TypeLattice } from "../lattice.js";
import { descends, GROW, REFINE, type Step } from "../solver/agenda.js";
import type { Shape } from "../solver/shape.js";
import type { Observer } from "../solver/solver.js";
import type { Replay } from "./replay.js";

/** What something rests on: nothing, a constraint's number, several things, or what is to be looked up if needed. */
type Why = undefined | number | Why[] | (() => Why);

/** Why one key has its class's shape. Every other key of the class has it by being equal to that one. */
interface Evidence {
  readonly key: number;
  readonly why: Why;
}

interface Flow {
  readonly target: number;
  readonly bound: number;
  readonly why: Why;
}

/** One of a step's keys, before the step. */
interface Side<T> {
  readonly key: number;
  readonly shape: Shape<T>;
  readonly evidence: Evidence | undefined;
}

/** A step's keys, why it is taken, and all that it rests on. */
interface Observation<T> {
  readonly own: Side<T>;
  readonly other: Side<T>;
  readonly why: Why;
  readonly grounds: Why;
}

/**
 * Watches a replay, and tells which constraints its last step rests on. That is a quick and close guess, to be checked:
 * it may hold a few too many, and it misses why a type is infinite.
 */
export class Derivation<T, E> implements Observer<T> {
  readonly #replay: Replay<T, E>;
  readonly #lattice: TypeLattice<T, E>;
  readonly #equalities = new ExplainingUnionFind<number, Why>();
  readonly #flows: Flow[] = [];
  /** The first flow between each two classes, once the replay is over. */
  readonly #flowsByRoots = new LargeMap<string, Flow>();
  /** By root. A key that is as it was made has none. */
  readonly #evidence: (Evidence | undefined)[] = [];
  /** For each step of the present change: why it is taken, and why its keys have their shapes. */
  readonly #grounds: Why[] = [];
  #latest: Observation<T> | undefined;

  constructor(replay: Replay<T, E>, lattice: TypeLattice<T, E>) {
    this.#replay = replay;
    this.#lattice = lattice;
    replay.solver.observer = this;
  }

  before(step: Step, ownShape: Shape<T>, otherShape: Shape<T>): void {
    const { kind, a, b, position, cause } = step;
    const own = this.#sideOf(a, ownShape);
    let other = this.#sideOf(kind === GROW ? NONE : b, otherShape);
    let why = cause === NONE ? this.#replay.current : this.#grounds[cause];
    if (cause !== NONE && !descends(step)) {
      // Such a step names its bound by the root, and a way through that could be a detour.
      const bound = other.evidence?.key ?? b;
      other = { ...other, key: bound };
      why = () => this.#whyFlows(a, bound);
    }
    if (kind === REFINE) this.#flows.push({ target: a, bound: b, why });
    const grounds = [why, this.#whyShaped(other), this.#whyShaped(own)];
    this.#grounds[position] = grounds;
    this.#latest = { why, grounds, own, other };
  }

  after(): void {
    const { why, grounds, own, other } = this.#latest as Observation<T>;
    const { solver } = this.#replay;
    const root = solver.root(own.key);
    const { type, children } = solver.shape(root);
    const isMerged = other.key !== NONE && solver.root(other.key) === root;
    if (isMerged) this.#equalities.connect(own.key, other.key, why);
    const isReplaced = own.shape.children.count === 0 && this.#lattice.equals(other.shape.type, type);
    if (own.shape.type === type && own.shape.children === children) this.#evidence[root] = own.evidence;
    else if (isReplaced && isMerged) this.#evidence[root] = other.evidence;
    else this.#evidence[root] = { key: own.key, why: isReplaced ? [why, this.#whyShaped(other)] : grounds };
  }

  /** The constraints behind the last step. Those of one chain stand together, in its order. */
  constraints(): number[] {
    for (const flow of this.#flows.reverse()) this.#flowsByRoots.set(this.#rootsOf(flow.target, flow.bound), flow);
    const found: number[] = [];
    const seen = new LargeMap<Why, true>();
    for (const pending = [this.#latest?.grounds]; pending.length > 0; ) {
      const why = pending.pop();
      if (why === undefined || seen.has(why)) continue;
      seen.set(why, true);
      if (typeof why === "number") found.push(why);
      else if (typeof why === "function") pending.push(why());
      else for (let i = why.length - 1; i >= 0; i--) pending.push(why[i]);
    }
    return found;
  }

  #sideOf(key: number, shape: Shape<T>): Side<T> {
    const isBlank = shape.type === this.#lattice.top && shape.children.count === 0;
    if (key === NONE || isBlank) return { key, shape, evidence: undefined };
    const root = this.#replay.solver.root(key);
    return { key, shape, evidence: this.#evidence[root] ?? { key: root, why: undefined } };
  }

  #whyShaped({ key, evidence }: Side<T>): Why {
    return evidence && [this.#whyEqual(key, evidence.key), evidence.why];
  }

  #whyEqual(a: number, b: number): Why {
    return a === b ? undefined : () => this.#equalities.explain(a, b)?.map(({ reason }) => reason);
  }

  #whyFlows(target: number, bound: number): Why {
    const flow = this.#flowsByRoots.get(this.#rootsOf(target, bound));
    return flow && [this.#whyEqual(target, flow.target), flow.why, this.#whyEqual(flow.bound, bound)];
  }

  #rootsOf(a: number, b: number): string {
    return `${this.#replay.solver.root(a)} ${this.#replay.solver.root(b)}`;
  }
}
