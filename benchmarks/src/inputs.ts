/** A stand-in for `Math.random` that gives the same numbers in every process: a Weyl sequence through a mixer. */
export function seeded(seed = 1): () => number {
  return () => {
    seed = (seed + 0x9e37_79b9) | 0;
    let bits = Math.imul(seed ^ (seed >>> 16), 0x85eb_ca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2_ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

function fill(length: number, at: (index: number) => number): Int32Array {
  const values = new Int32Array(length);
  for (let i = 0; i < length; i++) values[i] = at(i);
  return values;
}

/** `length` seeded integers below `bound`. */
export function randomInts(length: number, bound: number, seed = 1): Int32Array {
  const random = seeded(seed);
  return fill(length, () => random() * bound);
}

/** Flat lists of pairs among `size` elements. */
export const shapes = {
  /** Twice as many pairs as elements. */
  random: (size: number): Int32Array => randomInts(4 * size, size),
  /** Ten times as many pairs as elements, most of which fall within one giant set. */
  dense: (size: number): Int32Array => randomInts(20 * size, size),
  /** A square lattice in row order, with each edge present at 60%, as in image labelling. */
  grid(size: number): Int32Array {
    const [random, side, pairs] = [seeded(), Math.ceil(Math.sqrt(size)), new Int32Array(4 * size)];
    let length = 0;
    for (let x = 0; x < size; x++) {
      for (const neighbour of [(x + 1) % side === 0 ? size : x + 1, x + side]) {
        if (neighbour >= size || random() >= 0.6) continue;
        pairs[length++] = x;
        pairs[length++] = neighbour;
      }
    }
    return pairs.slice(0, length);
  },
  /** As many pairs as `random`, with degrees in a power law of exponent 2.5 and the hubs scattered. */
  "power-law"(size: number): Int32Array {
    const random = seeded();
    return fill(4 * size, () => (Math.floor(size * random() ** 3) * 7_368_787) % size);
  },
  /** 0-1, 1-2, 2-3... */
  chain: (size: number): Int32Array => fill(2 * size - 2, (i) => (i + 1) >> 1),
};

/** `count` distinct string ids. */
export function stringIds(count: number): string[] {
  return Array.from({ length: count }, (_, i) => `rec-${i}`);
}

/** `count` seeded ids in the form of UUIDs. */
export function uuids(count: number): string[] {
  const random = seeded(2);
  const digit = (): string => Math.floor(16 * random()).toString(16);
  return Array.from({ length: count }, () => "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, digit));
}

/** A fingerprint of a grouping that does not depend on which member is each set's root. */
export function digestOf(roots: Int32Array): string {
  const labels = new Int32Array(roots.length);
  let [count, hash] = [0, 0];
  for (const root of roots) {
    labels[root] ||= ++count;
    hash = (Math.imul(hash, 31) + labels[root]) >>> 0;
  }
  return `${count} sets, hash ${hash}`;
}
