// The heart of `LargeMap`, apart so that the forest can use it without bundling that whole class.
// New keys go only into the last of the maps, so reading them in turn gives insertion order.

import { SHARD_CAPACITY } from "./shard-capacity.js";

/** The value of `key` in whichever of `shards` has it. */
export function lookUp<K, V>(shards: Map<K, V>[], key: K): V | undefined {
  let value: V | undefined;
  for (let i = 0; i < shards.length && value === undefined; i++) value = shards[i].get(key);
  return value;
}

/** Sets a key that no shard but the last can have. */
export function setInLast<K, V>(shards: Map<K, V>[], key: K, value: V): void {
  const last = shards[shards.length - 1];
  if (last.size < SHARD_CAPACITY || last.has(key)) last.set(key, value);
  else shards.push(new Map([[key, value]]));
}
