import { show, suggest } from "../../../kernel/errors.js";
import { formatTime } from "../../../kernel/time.js";
import { CheckError, type Kit } from "../../kit.js";

/** Once one of these is broken, there is no telling what the traffic means. */
const FIRM = {
  known: "handshakes, addresses and controls are never x or z while they count",
  held: "what is offered stays on offer until it is taken",
  stable: "what is offered does not change until it is taken",
  burst: "a burst has a legal type, size and length",
  last: "the last beat of a burst is marked, and no other",
  exclusive: "these never come together",
  phases: "a transfer has one setup cycle with penable low, and then penable is high until it ends",
};

const WAIVABLE = {
  "known-data": "no byte that is transferred is x or z",
  reset: "nothing is offered after the first edge of a reset",
  boundary: "no burst crosses a multiple of 4 KB",
  longest: "a burstcount of n bits is at most 2 ** (n - 1)",
  aligned: "the address of a whole word is a multiple of its size",
  strobes: "the strobes enable only bytes that the transfer addresses",
  unasked: "a response comes only for a complete request that has had none",
  response: "a response is one that the protocol allows for its request",
  latency: "a response comes at least one cycle after its request is taken",
  cycle: "stb is high only while cyc is",
  abort: "cyc stays high until every request is answered, or one fails",
};

/** A rule that the `waive` option can switch off. */
export type WaivableRule = keyof typeof WAIVABLE;

interface Named {
  readonly name: string;
}

/** Words the violations on one bus. */
export class Rules {
  /** Added to the report of an unknown handshake. */
  adviceOnUnknown = "";
  private readonly kit: Kit;
  private readonly warned = new Set<string>();
  private readonly label: string;
  private readonly waived: ReadonlySet<string>;

  constructor(kit: Kit, label: string, waived: readonly WaivableRule[]) {
    if (!Array.isArray(waived)) throw new TypeError(`The waive option is an array of rules, not ${show(waived)}.`);
    for (const rule of waived as string[]) {
      if (Object.hasOwn(WAIVABLE, rule)) continue;
      const hint = suggest(String(rule), Object.keys(WAIVABLE));
      throw new RangeError(`${show(rule)} is not a rule that can be waived. ${hint}`);
    }
    this.kit = kit;
    this.label = label;
    this.waived = new Set(waived);
  }

  /** The error to throw. `wires` are those to show in the report. */
  broken(rule: keyof typeof FIRM, problem: string, ...wires: Named[]): Error {
    return this.error(`${problem}.\nRule "${rule}": ${FIRM[rule]}.`, wires);
  }

  withdrawn(offer: Named, awaited: Named): Error {
    return this.broken("held", `${offer.name} was withdrawn while waiting for ${awaited.name}`, offer, awaited);
  }

  /** For what the protocol forbids, but sound designs in wide use do. Tells of it once. */
  warn(rule: WaivableRule, problem: string): void {
    if (this.waived.has(rule) || this.warned.has(rule)) return;
    this.warned.add(rule);
    this.kit.warn(
      `On ${this.label}, ${problem}. Rule "${rule}": ${WAIVABLE[rule]}. To allow it, set waive: ["${rule}"].`,
    );
  }

  /** Throws, unless the rule is waived. */
  flag(rule: WaivableRule, problem: string, ...wires: Named[]): void {
    if (this.waived.has(rule)) return;
    throw this.error(`${problem}.\nRule "${rule}": ${WAIVABLE[rule]}. To allow it, set waive: ["${rule}"].`, wires);
  }

  private error(text: string, wires: readonly Named[]): Error {
    const { now } = this.kit.kernel;
    const ports = wires.map(({ name }) => name);
    return new CheckError(`Protocol violation on ${this.label} at ${formatTime(now)}: ${text}`, now, ports);
  }
}
