declare module "union-find" {
  export default class UnionFind {
    constructor(size: number);
    link(a: number, b: number): void;
    find(x: number): number;
  }
}

declare module "ml-disjoint-set" {
  interface Node<T> {
    value: T;
  }
  export default class DisjointSet<T> {
    add(value: T): Node<T>;
    union(a: Node<T>, b: Node<T>): void;
    find(node: Node<T>): Node<T>;
  }
}
