// A backtracking search in which every branch owns a clone, so that nothing is ever undone.
// Each meeting needs a day, and one of several ways to satisfy each wish must be chosen.
import { equalValues, type Key, optional, PersistentUnificationTable } from "@disjoint/unify";

type Day = string | undefined;
type Plan = PersistentUnificationTable<Day, [string, string]>;
/** Holds a meeting on a named day, or on the same day as another meeting. */
type Choice = [meeting: Key<Day>, when: Key<Day> | string];

const empty: Plan = new PersistentUnificationTable(optional(equalValues<string>()));
const names = ["design", "review", "demo", "retro"];
const [design, review, demo, retro] = names.map(() => empty.newKey(undefined));

const wishes: Choice[][] = [
  [
    [design, "Mon"],
    [design, "Tue"],
  ],
  [
    [review, design],
    [review, demo],
  ],
  [
    [demo, "Thu"],
    [demo, "Fri"],
  ],
  [
    [retro, demo],
    [retro, review],
  ],
  [[retro, "Fri"]],
  [
    [review, "Tue"],
    [review, "Thu"],
  ],
];

function* solve(plan: Plan, [choices, ...rest]: Choice[][]): Generator<Plan> {
  if (!choices) yield plan;
  for (const [meeting, when] of choices ?? []) {
    const branch = plan.clone();
    const outcome = typeof when === "string" ? branch.unifyVarValue(meeting, when) : branch.unifyVarVar(meeting, when);
    if (outcome.ok) yield* solve(branch, rest);
  }
}

for (const plan of solve(empty, wishes)) {
  console.log([design, review, demo, retro].map((key) => `${names[key]} ${plan.probeValue(key)}`).join(", "));
}
