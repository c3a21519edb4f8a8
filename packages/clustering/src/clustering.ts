import { err, type KeyOptions, LargeMap, ok, type Result } from "@disjoint/core";
import {
  badType,
  checkIterable,
  checkOptionalFunction,
  checkOptions,
  describe,
  groupByLabel,
  INSPECT,
  isSameKey,
  NONE,
  printSets,
} from "@disjoint/internal";
import { Partition } from "@disjoint/partition";
import { CategorySource, integersFrom } from "./category-source.js";
import { type Cluster, ClusterView, type MutableCluster, MutableClusterView } from "./cluster.js";
import { Membership } from "./membership.js";

/** How a `Clustering` names its clusters and tells its items apart. */
export interface ClusteringOptions<M, C = number> extends KeyOptions<M> {
  /** The names for new clusters, read one at a time. One that is in use is skipped. By default 0, 1, 2... */
  categories?: Iterable<C> | undefined;
}

const states = /* @__PURE__ */ new WeakMap<object, unknown>();

/** What is inside `clustering`, for the functions that build one. Throws a `TypeError` if it is no `Clustering`. */
export function stateOf<M, C>(operation: string, name: string, clustering: Clustering<M, C>): Membership<M, C> {
  const state = states.get(clustering);
  if (!state) throw badType(operation, name, "a Clustering", clustering);
  return state as Membership<M, C>;
}

/**
 * Up to 10^8 items of type `M`, each in one cluster. A cluster is named by a category of type `C`, and is never empty.
 * Items and categories compare as `Map` keys.
 *
 * A method is O(1) unless it says otherwise. One that needs a new category throws an `Error`, naming the item, when the
 * source has run out. Whatever throws changes nothing.
 */
export class Clustering<M, C = number> {
  readonly #state: Membership<M, C>;
  readonly #source: CategorySource<C>;

  /** No items. Throws a `TypeError` for an option of the wrong kind. */
  constructor(options: ClusteringOptions<M, C> = {}) {
    checkOptions("Clustering", options);
    const { categories = integersFrom(0) as Iterable<C>, keyOf } = options;
    checkIterable("Clustering", "categories", categories);
    checkOptionalFunction("Clustering", "keyOf", keyOf);
    this.#source = new CategorySource(categories);
    this.#state = new Membership(keyOf);
    states.set(this, this.#state);
  }

  /** No items, as with the constructor. */
  static empty<M, C = number>(options?: ClusteringOptions<M, C>): Clustering<M, C> {
    return new Clustering(options);
  }

  /** Each of `items` in a cluster of its own. A repeated item counts once. O(items). */
  static uncategorized<M, C = number>(items: Iterable<M>, options?: ClusteringOptions<M, C>): Clustering<M, C> {
    checkIterable("uncategorized", "items", items);
    const clustering = new Clustering(options);
    for (const item of items) clustering.addToNewCluster(item);
    return clustering;
  }

  /** A cluster for each group that is not empty. O(items); throws an `Error` that names an item given in two groups. */
  static fromGroups<M, C = number>(groups: Iterable<Iterable<M>>, options?: ClusteringOptions<M, C>): Clustering<M, C> {
    checkIterable("fromGroups", "groups", groups);
    const clustering = new Clustering(options);
    for (const members of groups) {
      checkIterable("fromGroups", "a group", members);
      let group = NONE;
      for (const item of members) {
        if (group === NONE) group = clustering.#newGroup("fromGroups", item);
        clustering.#place("fromGroups", item, group);
      }
    }
    return clustering;
  }

  /**
   * The clustering with these `[item, category]` pairs, so the inverse of `entries`. O(items).
   * Throws an `Error` that names an item given with two categories.
   */
  static fromEntries<M, C = number>(
    entries: Iterable<readonly [M, C]>,
    options?: ClusteringOptions<M, C>,
  ): Clustering<M, C> {
    checkIterable("fromEntries", "entries", entries);
    const clustering = new Clustering(options);
    const state = clustering.#state;
    for (const entry of entries) {
      if (!Array.isArray(entry) || entry.length < 2)
        throw badType("fromEntries", "an entry", "[item, category]", entry);
      const group = state.groupOf.get(entry[1]);
      clustering.#place("fromEntries", entry[0], group === NONE ? state.newGroup(entry[1]) : group);
    }
    return clustering;
  }

  /** The number of clusters. */
  get clusterCount(): number {
    return this.#state.groupOf.size;
  }

  /** The number of items. */
  get memberCount(): number {
    return this.#state.slotOf.size;
  }

  /** Adds `item` in a new cluster, and gives that category. If it is present, fails with the category that it has. */
  addToNewCluster(item: M): Result<C, C> {
    return this.#add("addToNewCluster", item, NONE);
  }

  /**
   * Adds `item` to a cluster, and gives that category. If it is present, fails with the category that it has.
   * Throws an `Error` if there is no such cluster.
   */
  addToCluster(item: M, category: C): Result<C, C> {
    const group = this.#state.groupOf.get(category);
    if (group === NONE) {
      throw new Error(
        `addToCluster: there is no category ${describe(category)} for ${describe(item)}; use addToNewCluster`,
      );
    }
    return this.#add("addToCluster", item, group);
  }

  /**
   * Puts two items, and all that are with either, in one cluster. Absent items are added. The category is `item1`'s, or
   * failing that `item2`'s, or a new one. Returns whether anything changed. It costs the smaller cluster.
   */
  merge(item1: M, item2: M): boolean {
    const state = this.#writable("merge");
    const key1 = state.keyOf(item1);
    const key2 = state.keyOf(item2);
    const group1 = state.groupOfKey(key1);
    const group2 = state.groupOfKey(key2);
    if (group1 !== NONE && group2 !== NONE) {
      if (group1 !== group2) state.merge(group1, group2);
      return group1 !== group2;
    }
    const same = isSameKey(key1, key2);
    state.checkRoom("merge", group1 === group2 && !same ? 2 : 1);
    const group = group1 === group2 ? this.#newGroup("merge", item1) : Math.max(group1, group2);
    if (group1 === NONE) state.add(key1, item1, group);
    if (group2 === NONE && !same) state.add(key2, item2, group);
    return true;
  }

  /** Removes `item`, and its cluster if that leaves it empty. Returns whether it was present. */
  removeItem(item: M): boolean {
    const state = this.#writable("removeItem");
    const key = state.keyOf(item);
    if (!state.slotOf.has(key)) return false;
    state.remove(key);
    return true;
  }

  /**
   * Moves `item` alone to a cluster, adding it if absent. Returns false, with nothing changed, if there is no such
   * cluster or the item is already in it.
   */
  moveItem(item: M, category: C): boolean {
    const state = this.#writable("moveItem");
    const key = state.keyOf(item);
    const from = state.groupOfKey(key);
    const to = state.groupOf.get(category);
    if (to === NONE || to === from) return false;
    if (from === NONE) {
      state.checkRoom("moveItem", 1);
      state.add(key, item, to);
    } else state.move(key, to);
    return true;
  }

  /** Whether `item` is present. */
  containsItem(item: M): boolean {
    return this.#state.slotOf.has(this.#state.keyOf(item));
  }

  /** Whether a cluster has this category. */
  containsCategory(category: C): boolean {
    return this.#state.groupOf.has(category);
  }

  /** Whether both items are present and in one cluster. */
  areTogether(a: M, b: M): boolean {
    const group = this.#groupOf(a);
    return group === this.#groupOf(b) && group !== NONE;
  }

  /** The category of `item`, or `undefined` if it is absent. */
  getCategory(item: M): C | undefined {
    const group = this.#groupOf(item);
    return group === NONE ? undefined : this.#state.categories[group];
  }

  /** A live view of a cluster, or `undefined` if there is no such category. */
  getCluster(category: C): Cluster<M, C> | undefined {
    return this.containsCategory(category) ? new ClusterView(this.#state, category) : undefined;
  }

  /** `getCluster`, with `addMember` and `removeMember`. */
  getClusterMut(category: C): MutableCluster<M, C> | undefined {
    return this.containsCategory(category) ? new MutableClusterView(this.#state, category, this) : undefined;
  }

  /** A new map from each category to a live view of its cluster, in the order of `groups`. O(items). */
  getClusters(): ReadonlyMap<C, Cluster<M, C>> {
    const clusters = new LargeMap<C, Cluster<M, C>>();
    for (const group of this.#state.layout().groups) {
      const category = this.#state.categories[group];
      clusters.set(category, new ClusterView(this.#state, category));
    }
    return clusters;
  }

  /** Each item with its category, in insertion order. */
  *entries(): IterableIterator<[M, C]> {
    const { order, items, categories, groups } = this.#state;
    for (const slot of order) yield [items[slot], categories[groups.groupOf(slot)]];
  }

  /** Every cluster's members in insertion order, sorted by first member. O(items). */
  groups(): M[][] {
    const { slots, labels } = this.#state.layout();
    return groupByLabel(labels, labels.length, (i) => this.#state.items[slots[i]]);
  }

  /** The items in insertion order, and the canonical partition of their positions. O(items). */
  toPartition(): { items: M[]; partition: Partition } {
    const { slots, labels } = this.#state.layout();
    return { items: Array.from(slots, (slot) => this.#state.items[slot]), partition: Partition.from(labels) };
  }

  /** @internal */
  [INSPECT](): string {
    return printSets("Clustering", this.memberCount, this.clusterCount, () => this.groups());
  }

  #groupOf(item: M): number {
    return this.#state.groupOfKey(this.#state.keyOf(item));
  }

  #writable(operation: string): Membership<M, C> {
    if (!this.#source.isDrawing) return this.#state;
    throw new Error(`${operation}: the clustering cannot be changed from inside its source of categories`);
  }

  #newGroup(operation: string, item: M): number {
    return this.#state.newGroup(this.#source.draw(operation, item, this.#state.groupOf));
  }

  /** Adds an absent item to `group`, or to a new one for `NONE`. */
  #add(operation: string, item: M, group: number): Result<C, C> {
    const state = this.#writable(operation);
    const key = state.keyOf(item);
    const present = state.groupOfKey(key);
    if (present !== NONE) return err(state.categories[present]);
    state.checkRoom(operation, 1);
    const target = group === NONE ? this.#newGroup(operation, item) : group;
    state.add(key, item, target);
    return ok(state.categories[target]);
  }

  #place(operation: string, item: M, group: number): void {
    const added = this.#add(operation, item, group);
    if (added.ok || this.#groupOf(item) === group) return;
    const both = `${describe(added.error)} and ${describe(this.#state.categories[group])}`;
    throw new Error(`${operation}: ${describe(item)} is given in two clusters, ${both}; an item can be in one only`);
  }
}
