// Deals copies of several kinds into boxes, in every way that differs by more than the order of like boxes.
//
// Boxes that are alike so far form one stack. A step gives some of a stack the same number of copies each, which splits
// it, and the rest of that stack may then only take fewer. So each outcome is reached once. A step is taken only if the
// boxes ahead have room for the copies left, and later kinds fit in whatever room remains, so there are no dead ends.
// All lists are linked and never change, which leaves nothing to undo.

/** What a box holds: `copies` of `kind`, on top of the earlier kinds. */
export interface Contents {
  readonly kind: number;
  readonly copies: number;
  readonly earlier: Contents | undefined;
}

/** `count` like boxes, each with these contents and `room` for more, as the head of a list of stacks. */
export interface Stack {
  readonly count: number;
  readonly room: number;
  readonly contents: Contents | undefined;
  readonly next: Stack | undefined;
}

/** A deal in progress, with `left` copies of `kind` in hand. */
interface Deal {
  readonly kind: number;
  readonly left: number;
  /** The stacks that this kind has yet to reach, and the most copies for a box of the first. */
  readonly ahead: Stack | undefined;
  readonly most: number;
  /** The stacks that it has passed, latest first. Those without room are set aside for good. */
  readonly passed: Stack | undefined;
  readonly full: Stack | undefined;
  /** The room in all boxes, and in those ahead. */
  readonly room: number;
  readonly roomAhead: number;
}

const ANY = 1 << 30;

/** The stacks after each way to deal `copies[kind]` of every kind into `boxes`, which must have room for them all. */
export function* deals(boxes: Stack | undefined, copies: readonly number[]): Generator<Stack[]> {
  const room = toArray(boxes).reduce((sum, stack) => sum + stack.count * stack.room, 0);
  const start = {
    kind: -1,
    left: 0,
    ahead: boxes,
    most: ANY,
    passed: undefined,
    full: undefined,
    room,
    roomAhead: room,
  };
  const path: Iterator<Deal, void>[] = [[start].values()];
  while (path.length > 0) {
    const { done, value: deal } = path[path.length - 1].next();
    if (done) path.pop();
    else if (deal.left > 0) path.push(stepsFrom(deal));
    else if (deal.kind + 1 < copies.length) path.push(stepsFrom(takeUp(deal, copies[deal.kind + 1])));
    else yield toArray(deal.full).reverse().concat(toArray(deal.passed).reverse(), toArray(deal.ahead));
  }
}

/** Starts on the next kind, with every stack that has room ahead again. */
function takeUp({ kind, ahead, passed, full, room }: Deal, left: number): Deal {
  for (; passed; passed = passed.next) ahead = restacked(passed, passed.count, ahead);
  return { kind: kind + 1, left, ahead, most: ANY, passed, full, room, roomAhead: room };
}

/** Each choice of the next stack to get copies, of how many `each` box gets, and of how many boxes get that. */
function* stepsFrom({ kind, left, ahead, most, passed, full, room, roomAhead }: Deal): Generator<Deal, void> {
  for (let stack = ahead; stack && roomAhead >= left; stack = stack.next) {
    const { count, next } = stack;
    const roomBeyond = roomAhead - count * stack.room;
    const owed = left - roomBeyond;
    for (let each = Math.min(most, stack.room, left); each > 0 && each * count >= owed; each--) {
      const contents = { kind, copies: each, earlier: stack.contents };
      const fills = each === stack.room;
      const fewest = Math.max(1, owed - (each - 1) * count);
      for (let takers = Math.min(count, (left / each) | 0); takers >= fewest; takers--) {
        const dealt = { count: takers, room: stack.room - each, contents, next: fills ? full : passed };
        yield {
          kind,
          left: left - takers * each,
          ahead: takers < count ? restacked(stack, count - takers, next) : next,
          most: takers < count ? each - 1 : ANY,
          passed: fills ? passed : dealt,
          full: fills ? dealt : full,
          room: room - takers * each,
          roomAhead: roomAhead - takers * stack.room,
        };
      }
    }
    passed = restacked(stack, count, passed);
    roomAhead = roomBeyond;
    most = ANY;
  }
}

function restacked({ room, contents }: Stack, count: number, next: Stack | undefined): Stack {
  return { count, room, contents, next };
}

function toArray(list: Stack | undefined): Stack[] {
  const stacks: Stack[] = [];
  for (; list; list = list.next) stacks.push(list);
  return stacks;
}
