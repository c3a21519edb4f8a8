import { groupsOf } from "@disjoint/internal/testing";

/** Sets as a label for each element, relabelled in full by every union. */
export class NaiveSets {
  labels = [];

  constructor(size = 0) {
    this.add(size);
  }

  add(count) {
    for (let i = 0; i < count; i++) this.labels.push(this.labels.length);
  }

  sameSet(a, b) {
    return this.labels[a] === this.labels[b];
  }

  union(a, b) {
    const [kept, gone] = [this.labels[a], this.labels[b]];
    this.labels = this.labels.map((label) => (label === gone ? kept : label));
    return kept !== gone;
  }

  unionAll(pairs) {
    return pairs.filter(([a, b]) => this.union(a, b)).length;
  }

  sets() {
    return groupsOf(this.labels);
  }
}
