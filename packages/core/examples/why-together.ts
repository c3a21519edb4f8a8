// Accounts that share a contact detail belong together. Why are two that share nothing in one group?
import { ExplainingUnionFind } from "@disjoint/core";

const accounts: Record<string, string[]> = {
  "shop/17": ["email a@example.com", "card 4242"],
  "forum/3": ["email b@example.com"],
  "app/88": ["card 4242", "phone 555-0100"],
  "support/5": ["phone 555-0100", "email c@example.com"],
  "shop/21": ["email b@example.com"],
};

const groups = new ExplainingUnionFind<string, string>(Object.keys(accounts));
const firstWith = new Map<string, string>();
for (const [account, details] of Object.entries(accounts)) {
  for (const detail of details) {
    const earlier = firstWith.get(detail);
    if (earlier === undefined) firstWith.set(detail, account);
    else groups.union(earlier, account, detail);
  }
}

console.log(groups);
for (const { from, to, reason } of groups.explain("shop/17", "support/5") ?? []) {
  console.log(`${from} and ${to} share ${reason}`);
}
