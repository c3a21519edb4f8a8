/** An immutable list of numbers. Two are joined in O(1), and one number takes no object. */
export type Rope = undefined | number | { readonly left: Rope; readonly right: Rope };

/** `left` and then `right`. */
export function join(left: Rope, right: Rope): Rope {
  return left === undefined ? right : right === undefined ? left : { left, right };
}

/** The numbers of `rope`, in order. */
export function unravel(rope: Rope): number[] {
  const numbers: number[] = [];
  // From the right, since most ropes grow there and so need no stack.
  for (const pending: Rope[] = [rope]; pending.length > 0; ) {
    let next = pending.pop();
    for (; typeof next === "object"; next = next.right) pending.push(next.left);
    if (next !== undefined) numbers.push(next);
  }
  return numbers.reverse();
}
