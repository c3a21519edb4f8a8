import { IntList, withRoom } from "@disjoint/internal";

/**
 * For each root key, the keys that refine its class. They form a ring, so two classes' lists join in O(1).
 * Every change is kept on a trail until `forget`.
 */
export class Dependants {
  /** For each key, one node of its ring, or 0. Keys past the end have none. */
  #rings: Int32Array = new Int32Array(0);
  /** Node `n` is a target at `n - 1` and the next node at `n`, so no node is 0. */
  readonly #nodes = new IntList();
  /** Pairs of a place and what it held: a key for `#rings`, `~n` for `#nodes`. */
  readonly #trail = new IntList();

  add(root: number, target: number): void {
    this.#nodes.push(target);
    this.#splice(root, this.#nodes.push(this.#nodes.length));
  }

  /** Gives `root` the dependants of `child`, whose class has joined it. */
  adopt(root: number, child: number): void {
    const ring = this.#ringOf(child);
    if (ring !== 0) this.#splice(root, ring);
  }

  /** Appends `~target, root` to `queue` for each dependant of `root`. */
  enqueue(root: number, queue: IntList): void {
    const first = this.#ringOf(root);
    if (first === 0) return;
    const nodes = this.#nodes.cells;
    let node = first;
    do {
      queue.push(~nodes[node - 1]);
      queue.push(root);
      node = nodes[node];
    } while (node !== first);
  }

  /** A function that returns to the present state. */
  checkpoint(): () => void {
    const trail = this.#trail;
    const trailLength = trail.length;
    const nodeCount = this.#nodes.length;
    return () => {
      while (trail.length > trailLength) {
        const old = trail.pop();
        const place = trail.pop();
        if (place >= 0) this.#rings[place] = old;
        else this.#nodes.cells[~place] = old;
      }
      this.#nodes.length = nodeCount;
    };
  }

  /** Drops the trail, once no checkpoint is left. */
  forget(): void {
    this.#trail.clear();
  }

  #ringOf(key: number): number {
    return key < this.#rings.length ? this.#rings[key] : 0;
  }

  #splice(root: number, ring: number): void {
    const own = this.#ringOf(root);
    if (own === 0) {
      this.#rings = withRoom(this.#rings, root + 1);
      this.#remember(root, 0);
      this.#rings[root] = ring;
      return;
    }
    const nodes = this.#nodes.cells;
    const afterOwn = nodes[own];
    this.#remember(~own, afterOwn);
    this.#remember(~ring, nodes[ring]);
    nodes[own] = nodes[ring];
    nodes[ring] = afterOwn;
  }

  #remember(place: number, old: number): void {
    this.#trail.push(place);
    this.#trail.push(old);
  }
}
