/** The outcome of a call that is expected to fail at times. Test `ok`, then read `value` or `error`. */
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

/** A successful {@link Result}. O(1); never throws. */
export function ok<T>(value: T): Result<T, never> {
  return { ok: true, value };
}

/** A failed {@link Result}. O(1); never throws. */
export function err<E>(error: E): Result<never, E> {
  return { ok: false, error };
}
