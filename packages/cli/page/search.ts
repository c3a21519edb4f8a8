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

  /** Whether an id is the whole text. */
  is(id: string): boolean {
    return id.toLowerCase() === this.#text;
  }

  /** The id of a cluster that fits best: one that is the text, or else the first that contains it. */
  bestIn({ ids, otherIds = [] }: ClusterData): string | undefined {
    const all = [...ids, ...otherIds].filter((id) => this.#fits(id));
    return all.find((id) => this.is(id)) ?? all[0];
  }

  /** The places of the drawn ids that fit as well as that one. */
  placesIn(cluster: ClusterData): Set<number> {
    const isExact = this.is(this.bestIn(cluster) ?? "");
    return new Set(cluster.ids.flatMap((id, place) => ((isExact ? this.is(id) : this.#fits(id)) ? place : [])));
  }

  #fits(id: string): boolean {
    return !this.isEmpty && id.toLowerCase().includes(this.#text);
  }
}
