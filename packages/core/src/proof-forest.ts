import { growableCopy, IntList, NONE } from "@disjoint/internal";

/**
 * The unions that merged something, kept as trees whose edges are exactly those unions. They are never compressed,
 * so the path between two elements is the reason why they are together.
 */
export class ProofForest<R> {
  #parents = new IntList();
  /** For each element, the index in `#reasons` of the edge to its parent. */
  #edges = new IntList();
  #reasons: R[] = [];

  /** Adds an edge between two trees. It costs the depth of `child`, so take `child` from the smaller one. */
  link(child: number, parent: number, reason: R): void {
    while (this.#parents.length <= Math.max(child, parent)) {
      this.#parents.push(NONE);
      this.#edges.push(NONE);
    }
    const parents = this.#parents.cells;
    const edges = this.#edges.cells;
    // Turns the path from `child` to its root around, so that the whole tree hangs from `parent`.
    for (let x = child, above = parent, edge = this.#reasons.push(reason) - 1; x !== NONE; ) {
      const oldParent = parents[x];
      const oldEdge = edges[x];
      parents[x] = above;
      edges[x] = edge;
      above = x;
      edge = oldEdge;
      x = oldParent;
    }
  }

  /** The elements from `a` to `b`, which must be in one tree. O(length of the path). */
  path(a: number, b: number): number[] {
    const parents = this.#parents.cells;
    const fromA = [a];
    const fromB = [b];
    // Climbing twice as far each time finds the meeting point without marks, and without going on to the root.
    for (let reach = 1; ; reach *= 2) {
      for (const climb of [fromA, fromB]) {
        for (let x = climb[climb.length - 1]; climb.length <= reach && parents[x] >= 0; climb.push(x)) x = parents[x];
      }
      let i = fromA.lastIndexOf(fromB[fromB.length - 1]);
      let j = fromB.length - 1;
      if (i < 0) {
        i = fromA.length - 1;
        j = fromB.lastIndexOf(fromA[i]);
        if (j < 0) continue;
      }
      while (i > 0 && j > 0 && fromA[i - 1] === fromB[j - 1]) {
        i--;
        j--;
      }
      return fromA.slice(0, i + 1).concat(fromB.slice(0, j).reverse());
    }
  }

  /** The reason on the edge between two neighbours. */
  reasonBetween(a: number, b: number): R {
    return this.#reasons[this.#edges.cells[this.#parents.cells[a] === b ? a : b]];
  }

  /** Every edge, in the order of linking, with its smaller end first. O(elements). */
  edges(): { from: number; to: number; reason: R }[] {
    const parents = this.#parents.view();
    const children = new Int32Array(this.#reasons.length);
    for (let x = 0; x < parents.length; x++) if (parents[x] !== NONE) children[this.#edges.cells[x]] = x;
    return this.#reasons.map((reason, edge) => {
      const x = children[edge];
      return { from: Math.min(x, parents[x]), to: Math.max(x, parents[x]), reason };
    });
  }

  clone(): ProofForest<R> {
    const copy = new ProofForest<R>();
    copy.#parents = this.#parents.clone();
    copy.#edges = this.#edges.clone();
    copy.#reasons = growableCopy(this.#reasons);
    return copy;
  }
}
