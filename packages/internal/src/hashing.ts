// The steps of a seeded 32-bit hash, for tables whose keys come from outside. Start from the seed, mix in the key
// four bytes at a time, and finish with its length.

/** A random seed. Hashes compare only under one seed, and must never decide an order that users see. */
export function newSeed(): number {
  return (Math.random() * 2 ** 32) | 1;
}

/**
 * `hash` with 32 more bits of the key. The seed multiplies each word: were it only the starting value, as in
 * MurmurHash, keys could be made that collide under every seed.
 */
export function mixWord(hash: number, word: number, seed: number): number {
  const spread = Math.imul(word, seed);
  const turned = (hash << 13) | (hash >>> 19);
  return Math.imul(turned ^ spread ^ (spread >>> 15), 0x9e37_79b1 | 0);
}

/** The hash of a key of this `length`, as a signed integer of which any bits may pick a slot. */
export function finishHash(hash: number, length: number): number {
  const once = Math.imul(hash ^ (hash >>> 16), 0x85eb_ca6b | 0) ^ length;
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2_ae35 | 0);
  return twice ^ (twice >>> 16);
}
