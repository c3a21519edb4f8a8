import type { Bounds } from "./limits.js";

/**
 * `make`, run again only when the bounds change, so that a loop of ranks or samples counts once. The result is held
 * weakly: its tables can be large, and the collector may take them once the caller returns to the event loop.
 */
export function rememberLast<T>(make: (bounds: Bounds) => T): (bounds: Bounds) => T {
  // One box is refilled, because every target of a `WeakRef` stays alive until the running job ends.
  let reference: WeakRef<{ bounds?: Bounds; value?: T }> | undefined;
  return (bounds) => {
    let box = reference?.deref();
    if (!box) {
      box = {};
      reference = new WeakRef(box);
    }
    if (!box.bounds || !areSame(box.bounds, bounds)) Object.assign(box, { bounds, value: make(bounds) });
    return box.value as T;
  };
}

function areSame(a: Bounds, b: Bounds): boolean {
  const sameSubsets = a.minSubsets === b.minSubsets && a.maxSubsets === b.maxSubsets;
  return a.nItems === b.nItems && sameSubsets && a.minSize === b.minSize && a.maxSize === b.maxSize;
}
