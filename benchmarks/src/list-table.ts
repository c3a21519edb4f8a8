import { List } from "immutable";

/** The algorithm of `PersistentUnificationTable` with optional, equal values, over Immutable.js and without checks. */
export class ListTable {
  /** A parent, or `~rank` at a root. */
  #links = List<number>();
  #values = List<number | undefined>();

  newKey(value: number | undefined): void {
    this.#links = this.#links.push(-1);
    this.#values = this.#values.push(value);
  }

  clone(): ListTable {
    const copy = new ListTable();
    copy.#links = this.#links;
    copy.#values = this.#values;
    return copy;
  }

  find(key: number): number {
    let root = key;
    for (let link = this.#link(key); link >= 0; link = this.#link(root)) root = link;
    for (let parent = this.#link(key); parent >= 0 && parent !== root; parent = this.#link(key)) {
      this.#links = this.#links.set(key, root);
      key = parent;
    }
    return root;
  }

  unifyVarVar(x: number, y: number): { ok: boolean } {
    const [a, b] = [this.find(x), this.find(y)];
    if (a === b) return { ok: true };
    const [valueA, valueB, linkA, linkB] = [this.#values.get(a), this.#values.get(b), this.#link(a), this.#link(b)];
    if (valueA !== undefined && valueB !== undefined && valueA !== valueB) return { ok: false };
    const [child, root] = linkA < linkB ? [b, a] : [a, b];
    this.#links = this.#links.set(child, root);
    if (linkA === linkB) this.#links = this.#links.set(root, linkB - 1);
    this.#values = this.#values.set(child, undefined).set(root, valueA ?? valueB);
    return { ok: true };
  }

  #link(key: number): number {
    return this.#links.get(key) as number;
  }
}
