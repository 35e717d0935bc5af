import { type CallSite, describeFrame, type Frame, framesOf, isOwn, isUsers } from "./call-site.js";
import type { Account, Ledger } from "./ledger.js";
import { bareCalls, type Fate, fateOf, type Place } from "./statements.js";

/** One line for each wait that was certainly dropped, and for each that may have been. */
export interface DroppedWaits {
  readonly certain: readonly string[];
  readonly possible: readonly string[];
}

/** These are called for their result, so one that is kept and never awaited is probably mistaken for that result. */
const GIVES_A_VALUE = /^(get|receive)/;

/** Looks at the source wherever the ledger shows waits that were not awaited at once. */
export function findDroppedWaits(ledger: Ledger): DroppedWaits {
  ledger.review();
  const certain = new Set<string>();
  const possible = new Set<string>();
  for (const account of ledger.accounts.values()) {
    if (!account.suspect) continue;
    const { method } = account;
    const calls = callersOf(account.sites).map((frames) => fateOf(frames, method));
    const placesOf = (...fates: Fate[]): Place[] =>
      calls.flatMap(({ fate, frame }) => (fates.includes(fate) && frame) || []);
    const describe = (place: Place): string => `${method}() at ${describeFrame(place)}`;
    const unrecorded = account.unrecorded ? searchSources(ledger, account) : [];
    const dropped = [...placesOf("dropped"), ...unrecorded.flatMap(({ place, isNear }) => (isNear ? place : []))];
    for (const place of dropped) certain.add(describe(place));
    if (dropped.length > 0 || account.open === 0) continue;
    const doubtful = GIVES_A_VALUE.test(method) ? placesOf("unknown", "kept") : placesOf("unknown");
    for (const place of [...doubtful, ...unrecorded.map(({ place }) => place)]) possible.add(describe(place));
    if (account.unrecorded && unrecorded.length === 0 && placesOf("kept").length === 0) {
      possible.add(`${method}(), late in the run`);
    }
  }
  return { certain: [...certain], possible: [...possible] };
}

/** The distinct stacks, each from the method's caller downwards. Calls that posedge made itself are left out. */
function callersOf(sites: readonly CallSite[]): Frame[][] {
  const stacks = new Set(sites.map((site) => site.stack));
  return [...stacks].map((stack) => framesOf({ stack }).slice(1)).filter(([caller]) => caller && !isOwn(caller));
}

/** For calls with no stack: the bare calls in the files that this run is known to have passed through. */
function searchSources(ledger: Ledger, { method }: Account): ReturnType<typeof bareCalls> {
  const places = [...ledger.accounts.values()].flatMap(({ sites }) => callersOf(sites).flat()).filter(isUsers);
  const paths = new Set(places.map(({ path }) => path as string));
  return [...paths]
    .filter((path) => !path.includes("/node_modules/"))
    .flatMap((path) => bareCalls(path, method, places));
}
