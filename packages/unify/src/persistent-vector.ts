/** Wider nodes make reads faster, and the first write after a copy slower. */
const BITS = 6;
const MASK = (1 << BITS) - 1;

/** Slot 0 is the node's owner. The rest are entries in a leaf, and nodes elsewhere. Only the last can be short. */
type Node = unknown[];

/** Nobody owns it, so the first write copies it. */
const EMPTY: Node = [0];

/** Identities are numbers, which cost a clone no allocation. */
let lastOwner = 0;

/**
 * A trie in which copies share nodes. A vector writes in place to the nodes that it owns, and first copies any other
 * on the path. `copyFrom` gives both sides a new identity, so that neither owns anything shared.
 */
export class PersistentVector<T> {
  #owner = ++lastOwner;
  #root = EMPTY;
  /** How many low bits of an index are resolved below the root. */
  #shift = 0;

  get(index: number): T {
    let node = this.#root;
    for (let shift = this.#shift; shift > 0; shift -= BITS) node = node[1 + ((index >>> shift) & MASK)] as Node;
    return node[1 + (index & MASK)] as T;
  }

  /** Replaces an entry. */
  set(index: number, entry: T): void {
    this.#ownLeaf(index)[1 + (index & MASK)] = entry;
  }

  /** Appends an entry. `index` must be the number of entries so far. */
  append(index: number, entry: T): void {
    if (index >>> this.#shift > MASK) {
      this.#root = [this.#owner, this.#root];
      this.#shift += BITS;
    }
    this.set(index, entry);
  }

  /** Drops the entries from `length` on. There must be at least one. */
  truncate(length: number): void {
    this.#ownLeaf(length).length = 1 + (length & MASK);
    let node = this.#root;
    for (let shift = this.#shift; shift > 0; shift -= BITS) {
      node.length = 2 + ((length >>> shift) & MASK);
      node = node[node.length - 1] as Node;
    }
  }

  /** O(1). */
  copyFrom(source: PersistentVector<T>): void {
    this.#root = source.#root;
    this.#shift = source.#shift;
    this.#owner = ++lastOwner;
    source.#owner = ++lastOwner;
  }

  /** The leaf for `index`, after making or copying whatever on the way to it is not ours. */
  #ownLeaf(index: number): Node {
    const owner = this.#owner;
    if (this.#root[0] !== owner) this.#root = copyFor(owner, this.#root);
    let node = this.#root;
    for (let shift = this.#shift; shift > 0; shift -= BITS) {
      const slot = 1 + ((index >>> shift) & MASK);
      if (slot === node.length) node.push([owner]);
      else if ((node[slot] as Node)[0] !== owner) node[slot] = copyFor(owner, node[slot] as Node);
      node = node[slot] as Node;
    }
    return node;
  }
}

function copyFor(owner: number, node: Node): Node {
  const copy = node.slice();
  copy[0] = owner;
  return copy;
}
