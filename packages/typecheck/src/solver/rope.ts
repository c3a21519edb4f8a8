/** An immutable list of numbers. Two are joined in O(1), and one number takes no object. */
export type Rope = undefined | number | { readonly left: Rope; readonly right: Rope };

/** `left` and then `right`. */
export function join(left: Rope, right: Rope): Rope {
  return left === undefined ? right : right === undefined ? left : { left, right };
}

/** The numbers of `rope`, in order. */
export function unravel(rope: Rope): number[] {
  if (typeof rope !== "object") return rope === undefined ? [] : [rope];
  const numbers: number[] = [];
  for (const pending: Rope[] = [rope]; pending.length > 0; ) {
    const next = pending.pop();
    if (typeof next === "object") pending.push(next.right, next.left);
    else numbers.push(next as number);
  }
  return numbers;
}
