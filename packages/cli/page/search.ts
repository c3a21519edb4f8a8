import { type ClusterData, MAX_NAME } from "./data.js";

/** Looks for ids by any part of their text, in any letter case. */
export class Search {
  readonly #text: string;

  constructor(text: string) {
    this.#text = text.trim().slice(0, MAX_NAME).toLowerCase();
  }

  get isEmpty(): boolean {
    return this.#text === "";
  }

  /** 2 if the text is one of a cluster's ids, or its name after a `#`; 1 if it is part of an id; otherwise 0. */
  rate(cluster: ClusterData): number {
    const best = this.bestIn(cluster);
    if (this.#is(`#${cluster.name}`)) return 2;
    return best === undefined ? 0 : 1 + Number(this.#is(best));
  }

  /** The id of a cluster that fits best: one that is the text, or else the first that contains it. */
  bestIn({ ids, otherIds = [] }: ClusterData): string | undefined {
    const all = [...ids, ...otherIds].filter((id) => this.#fits(id));
    return all.find((id) => this.#is(id)) ?? all[0];
  }

  /** The places of the drawn ids that fit as well as that one. */
  placesIn(cluster: ClusterData): Set<number> {
    const isExact = this.#is(this.bestIn(cluster) ?? "");
    return new Set(cluster.ids.flatMap((id, place) => ((isExact ? this.#is(id) : this.#fits(id)) ? place : [])));
  }

  #is(id: string): boolean {
    return id.toLowerCase() === this.#text;
  }

  #fits(id: string): boolean {
    return !this.isEmpty && id.toLowerCase().includes(this.#text);
  }
}
