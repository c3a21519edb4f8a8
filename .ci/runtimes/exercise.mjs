// A short use of every library, in plain JavaScript that any runtime can load.

function expectText(what, actual, expected) {
  if (String(actual) !== expected) throw new Error(`${what}: expected ${expected}, got ${actual}`);
}

/** `load` gives a library by its short name. Returns "ok" or throws. */
export async function exercise(load) {
  const names = ["core", "partition", "clustering", "unify", "typecheck"];
  const [core, partition, clustering, unify, typecheck] = await Promise.all(names.map((name) => load(name)));

  const forest = new core.DisjointSetForest(1000);
  expectText("unionAll", forest.unionAll(Int32Array.from({ length: 4000 }, (_, i) => (i * 7) % 1000)), "500");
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
