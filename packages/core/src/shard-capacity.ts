/**
 * The most entries that `LargeMap` puts in one `Map`. V8 allows 2^24 but counts deleted entries against that
 * unless they fill half the table, so only half is safe under any mix of insertions and deletions.
 *
 * It has a module to itself so that tests can put a small number in its place.
 */
export const SHARD_CAPACITY: number = 1 << 23;
