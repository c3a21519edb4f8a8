// The brands are named by strings. With symbols, each copy of the package would have a `Key` type of its own.

/** The kind of a key that may go into any table. */
interface AnyKind {
  readonly "disjoint/kind": "any";
}

/**
 * A variable of a unification table: at run time, the number 0, 1, 2...
 *
 * `Kind` is the table's third type argument, by default its value type. A `Key<A>` does not compile where a `Key<B>`
 * is wanted. A plain `Key` converts to and from every kind, though never from a bare number.
 */
export type Key<Kind = AnyKind> = number & { readonly "disjoint/key": true } & ([Kind, AnyKind] extends [AnyKind, Kind]
    ? unknown
    : { readonly "disjoint/kind"?: (kind: Kind) => Kind });
