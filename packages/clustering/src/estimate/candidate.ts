import { LinkedGroups, NONE } from "@disjoint/internal";
import type { Draw } from "./draws.js";
import { type Loss, stepsOf } from "./losses.js";
import { SizeOrder } from "./size-order.js";
import { Tables } from "./tables.js";

/** Tables start with rows this short, which keeps the cells in use close together. Most searches need no more. */
const NARROW = 64;

/** A partition under search, which knows what each move does to its loss. Nothing here checks its arguments. */
export class Candidate {
  readonly nItems: number;
  /** The loss summed over the draws, in the units of `stepsOf`, less a part that is the same for every partition. */
  cost = 0;
  readonly #loss: Loss;
  readonly #draws: readonly Draw[];
  readonly #maxSubsets: number;
  readonly #steps: Float64Array;
  #tables: Tables;
  readonly #bySize: SizeOrder;
  readonly #groups = new LinkedGroups();

  /** `maxSubsets` empty subsets, and no item in any. There must be an item and a draw. */
  constructor(draws: readonly Draw[], loss: Loss, maxSubsets: number) {
    this.nItems = draws[0].labels.length;
    this.#loss = loss;
    this.#draws = draws;
    this.#maxSubsets = maxSubsets;
    this.#steps = stepsOf(loss, this.nItems, draws.length);
    this.#tables = new Tables(draws, maxSubsets, Math.min(maxSubsets, NARROW), this.#steps);
    this.#bySize = new SizeOrder(maxSubsets, this.nItems);
    this.#groups.addItems(this.nItems);
    for (let subset = 0; subset < maxSubsets; subset++) this.#groups.newGroup();
  }

  /** The subset of `item`, or `NONE`. */
  subsetOf(item: number): number {
    return this.#groups.groupOf(item);
  }

  /** The subset of each item, in a new array. */
  subsets(): Int32Array {
    return new Int32Array(this.nItems).map((_, item) => this.subsetOf(item));
  }

  membersOf(subset: number): number[] {
    return this.#groups.membersOf(subset);
  }

  /** The subsets that have more than one item, in a new array. */
  sharedSubsets(): Int32Array {
    return this.#bySize.shared();
  }

  /** Moves `item` to `subset`. Either end of the move may be `NONE`. */
  move(item: number, subset: number): void {
    const from = this.subsetOf(item);
    if (from === subset) return;
    if (from !== NONE) {
      this.#groups.detach(item);
      this.#bySize.shrink(from);
      this.cost -= this.#costOfJoining(this.#bySize.sizes[from], this.#tables.remove(item, from));
    }
    if (subset !== NONE) {
      const size = this.#bySize.sizes[subset];
      if (size === 0 && this.#bySize.occupied === this.#tables.width) this.#widen();
      this.cost += this.#costOfJoining(size, this.#tables.add(item, subset));
      this.#bySize.grow(subset);
      this.#groups.attach(item, subset);
    }
  }

  /** Moves each item to its entry of `subsets`, or out if there is no such subset. */
  assign(subsets: Int32Array): void {
    for (const [item, subset] of subsets.entries()) this.move(item, subset < this.#maxSubsets ? subset : NONE);
  }

  /** Where `item` adds least to the loss. On a tie it stays where it is. */
  bestSubsetFor(item: number): number {
    const own = this.subsetOf(item);
    const count = this.#tables.attract(item, own);
    const { pulls, attractors } = this.#tables;
    const { sizes, smallest } = this.#bySize;
    let best = NONE;
    let least = Number.POSITIVE_INFINITY;
    // Of the subsets that have no pull on the item, none can beat the smallest.
    for (let i = 0; i <= count; i++) {
      const subset = i < count ? attractors[i] : smallest;
      const cost = this.#costOfJoining(sizes[subset] - Number(subset === own), pulls[subset]);
      if (cost >= least) continue;
      least = cost;
      best = subset;
    }
    return best;
  }

  /** The mean loss to the draws, from the tables and not from `cost`. Every item must be in a subset. */
  expectedLoss(): number {
    const { perItem, divisor } = this.#loss;
    const { sizes } = this.#bySize;
    // No term is negative, so nothing cancels, and a draw that equals the candidate adds exactly 0.
    const sum = this.#tables.sum(
      (count, subset, rowSize) => count * (perItem(sizes[subset]) + perItem(rowSize) - 2 * perItem(count)),
    );
    return sum / (this.#draws.length * divisor(this.nItems));
  }

  #widen(): void {
    this.#tables = new Tables(this.#draws, this.#maxSubsets, this.#maxSubsets, this.#steps);
    for (const [item, subset] of this.subsets().entries()) if (subset !== NONE) this.#tables.add(item, subset);
  }

  #costOfJoining(size: number, pull: number): number {
    return this.#draws.length * this.#steps[size] - 2 * pull;
  }
}
