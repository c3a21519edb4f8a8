// A user's program that hands every object of one copy of the packages, `there`, to another, `here`.
// `copies.test.ts` supplies the two modules, compiles this strictly and runs it.
import assert from "node:assert/strict";
import here from "./here.js";
import there from "./there.js";

assert.notEqual(here.core.DisjointSetForest, there.core.DisjointSetForest);

const forest = there.core.DisjointSetForest.fromLabels([0, 0, 1]);
const joined = new here.core.DisjointSetForest(0);
joined.unionWith(forest);
assert.deepEqual(joined.labels(), forest.labels());
const shared = new there.core.ConcurrentUnionFind();
here.core.ConcurrentUnionFind.attach(shared.share()).union(1, 2);
assert.equal(shared.find(2), 1);

const ours = here.partition.Partition.fromForest(forest);
const theirs = there.partition.Partition.from("abb");
assert.equal([ours.meet(theirs), ours.join(theirs), ours.refines(theirs)].join(), "0 1 2,0 0 0,false");
assert.ok(here.partition.Partition.fromJSON(theirs.toJSON()).equals(theirs));
assert.ok(here.partition.Partition.fromSubsets(theirs.subsets()).equals(theirs));

const { carryCategories, clusterPairs, compare, Linkage } = here.clustering;
assert.equal(compare(theirs, [5, 6, 6]).rand(), 1);
const previous = there.clustering.Clustering.uncategorized(["a", "b"], { keyOf: (id) => id.toLowerCase() });
previous.merge("a", "b");
const next = clusterPairs([["A", "c"]], { previous, items: ["d"] });
assert.deepEqual([next.getCategory("c"), next.getCategory("d")], [0, 2]);
assert.equal(carryCategories(clusterPairs([["x", "y"]]), previous).getCategory("x"), 2);
assert.equal(carryCategories(previous, next).getCategory("B"), 0);
assert.equal(compare(clusterPairs([["a", "b"]]), previous).bCubed().f, 1);
assert.equal(new Linkage([["a", "b", 1]]).sweep(previous)[0].pairwise.f, 1);

const log = new there.unify.UndoLog();
const table = new here.unify.UnificationTable(there.unify.optional(there.unify.equalValues<string>()), { log });
const twin = new there.unify.UnificationTable(here.unify.optional(there.unify.equalValues<string>()), { log });
const snapshot = log.snapshot();
const [unknown, known] = [twin.newKey(undefined), twin.newKey("int")];
for (const value of [undefined, "int"]) table.newKey(value);
assert.ok(table.transaction(() => there.core.ok(table.unifyVarVar(unknown, known))).ok);
assert.equal(table.probeValue(unknown), "int");
assert.equal(table.keysSince(snapshot).length, 2);
table.rollbackTo(snapshot);
assert.deepEqual([table.size, twin.size], [0, 0]);

const checker = new here.typecheck.TypeChecker<string, string>({
  top: "",
  equals: Object.is,
  meet: (a, b) => (a && b && a !== b ? there.core.err("clash") : there.core.ok(a || b)),
});
const { all, boundBy, equal } = there.typecheck;
const [x, y] = [checker.newKey(), checker.newKey()];
const before: ReturnType<typeof log.snapshot> = checker.takeSnapshot();
assert.ok(checker.impose(all([boundBy(x, "int"), equal(x, y)])).ok);
assert.ok(!checker.impose(here.typecheck.all([boundBy(y, "bool")])).ok);
checker.rollbackTo(before);
assert.equal(checker.getType(y), "");

console.log("ok");
