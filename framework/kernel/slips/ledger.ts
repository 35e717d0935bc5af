import { type CallSite, captureSite } from "./call-site.js";

/** The calls of one method that gives a wait, such as `risingEdge`. */
export class Account {
  readonly method: string;
  /** How many of its waits have been handed out and not awaited, now and when the last turn ended. */
  open = 0;
  openBefore = 0;
  /** Whether a turn has ended with more of them open than it began with, and whether that was in unrecorded calls. */
  suspect = false;
  unrecorded = false;
  readonly sites: CallSite[] = [];
  /** How many more calls are to have their stack recorded. */
  budget = FIRST_BUDGET;

  constructor(method: string) {
    this.method = method;
  }
}

/** What the ledger keeps on a trigger. */
export interface Owed {
  account: Account | undefined;
  /** How many times it has been handed out and not awaited. */
  owed: number;
}

/** A stack costs as much as a whole clock cycle, so only a method's first calls get one, and those after a suspect turn. */
const FIRST_BUDGET = 1000;
const LATER_BUDGET = 20;
const MOST_SITES = 2000;
const OPEN_PER_TURN = 2_000_000;

/** Counts the waits that a run hands out against those that it awaits. dropped-waits.ts judges what is left over. */
export class Ledger {
  readonly accounts = new Map<string, Account>();
  /** By how many the open waits have grown in this turn. */
  private growth = 0;

  /** To be called by the public method `method` itself, so that the frame below that one is its caller's. */
  handOut<T extends Owed>(method: string, trigger: T): T {
    const account = trigger.account?.method === method ? trigger.account : (trigger.account = this.accountOf(method));
    trigger.owed++;
    account.open++;
    if (account.budget > 0) {
      account.budget--;
      // eslint-disable-next-line @typescript-eslint/unbound-method -- it only marks the top of the stack
      account.sites.push(captureSite(this.handOut));
    }
    if (++this.growth < OPEN_PER_TURN) return trigger;
    this.growth = 1;
    throw new Error(`A task keeps calling ${method}() without waiting, so no time can pass. Is an await missing?`);
  }

  settle(trigger: Owed): void {
    if (trigger.owed === 0) return;
    trigger.owed--;
    (trigger.account as Account).open--;
    this.growth--;
  }

  endTurn(): void {
    if (this.growth !== 0) this.review();
  }

  review(): void {
    this.growth = 0;
    for (const account of this.accounts.values()) {
      if (account.open > account.openBefore) {
        account.suspect = true;
        account.unrecorded ||= account.budget === 0;
        if (account.sites.length < MOST_SITES) account.budget = Math.max(account.budget, LATER_BUDGET);
      }
      account.openBefore = account.open;
    }
  }

  private accountOf(method: string): Account {
    const account = this.accounts.get(method) ?? new Account(method);
    this.accounts.set(method, account);
    return account;
  }
}
