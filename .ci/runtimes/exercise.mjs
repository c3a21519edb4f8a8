// A short use of every library, in plain JavaScript that any runtime can load.

function expectText(what, actual, expected) {
  if (String(actual) !== expected) throw new Error(`${what}: expected ${expected}, got ${actual}`);
}

/**
 * Joins a chain and a dense graph, which between them take every bulk loop. Returns how many of the two batches the
 * WebAssembly kernel finished, since the answers alone would not show a fall back to JavaScript.
 */
export function joinInBulk({ DisjointSetForest }) {
  const { Instance } = WebAssembly;
  let finished = 0;
  WebAssembly.Instance = class {
    constructor(module) {
      const { exports } = new Instance(module);
      const finish = (size) => {
        finished++;
        return exports.finish(size);
      };
      this.exports = { ...exports, finish };
    }
  };
  try {
    const size = 20_000;
    const chain = Int32Array.from({ length: 2 * size - 2 }, (_, i) => (i + 1) >> 1);
    expectText("a chain", new DisjointSetForest(size).unionAll(chain), "19999");
    const dense = Int32Array.from({ length: 20 * size }, () => Math.random() * (size - 100));
    const [bulk, single] = [new DisjointSetForest(size), new DisjointSetForest(size)];
    bulk.unionAll(dense);
    for (let i = 0; i < dense.length; i += 2) single.union(dense[i], dense[i + 1]);
    expectText("a dense graph", JSON.stringify(bulk) === JSON.stringify(single), "true");
  } finally {
    WebAssembly.Instance = Instance;
  }
  return finished;
}

/** `load` gives a library by its short name. Returns "ok" or throws. */
export async function exercise(load) {
  const names = ["core", "partition", "clustering", "unify", "typecheck"];
  const [core, partition, clustering, unify, typecheck] = await Promise.all(names.map((name) => load(name)));

  expectText("batches in the kernel", joinInBulk(core), "2");
  const keyed = new core.UnionFind();
  expectText(
    "connectAll",
    keyed.connectAll(Array.from({ length: 99_000 }, (_, i) => [`k${i}`, `k${i >> 1}`])),
    "98999",
  );
  const shared = new core.ConcurrentUnionFind();
  expectText("a shared union", shared.union(90_000, 3), "3,90000");
  shared.clone().reset();
  expectText("reset", shared.find(90_000), "90000");

  expectText(
    "partitions",
    [partition.bell(25), [...partition.Partition.iter(6, { maxSize: 2 })].length],
    "4638590332229999353,76",
  );
  // Node 20 has no iterator helpers.
  if ([].values().take) expectText("helpers", partition.Partition.iter(3).drop(3).take(1).toArray(), "0,1,1");
  const clusters = clustering.clusterPairs(
    [
      ["a", "b"],
      ["c", "d"],
      ["d", "a"],
    ],
    { maxSize: 3 },
  );
  expectText("clusters", [clusters.clusterCount, clustering.compare(clusters, clusters).adjustedRand()], "2,1");

  const table = new unify.PersistentUnificationTable(unify.merging(Math.max));
  const [low, high] = [table.newKey(1), table.newKey(2)];
  table.speculate(() => table.union(low, high));
  expectText("a rollback", table.clone().probeValue(low), "1");

  const meet = (a, b) => (a && b && a !== b ? core.err("clash") : core.ok(a || b));
  const checker = new typecheck.TypeChecker({ top: "", equals: Object.is, meet });
  const key = checker.newKey();
  const [, { error }] = ["int", "bool"].map((type) => checker.impose(typecheck.boundBy(key, type), type));
  expectText(
    "explain",
    checker.explain(error).map(({ reason }) => reason),
    "int,bool",
  );
  return "ok";
}
