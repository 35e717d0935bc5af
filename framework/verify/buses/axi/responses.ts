import { type Burst, type BusResponse, RESPONSES } from "../burst.js";
import { ById } from "../by-id.js";
import type { Ledger } from "../ledger.js";
import type { Rules } from "../wires/rules.js";
import { Channel } from "./channel.js";
import type { ChannelWires } from "./wires.js";

/** B or R, and the requests that it has yet to answer. */
export class ResponseChannel<Wires extends ChannelWires<"b">> extends Channel<Wires> {
  unanswered = new ById<Burst>();
  private readonly ledger: Ledger;
  private readonly kind: string;

  constructor(rules: Rules, wires: Wires, ledger: Ledger, kind: "read" | "write") {
    super(rules, wires);
    this.ledger = ledger;
    this.kind = kind;
  }

  /** Gives the burst whose response is on offer at this edge, if any. */
  sampleAnswered(): Burst | undefined {
    if (!this.sample()) return undefined;
    const { valid, id } = this.wires;
    const burst = this.unanswered.first(id.value);
    if (burst === undefined) {
      this.hold(0n);
      const [named, such] = id.present ? [` with ${id.name} ${id.value}`, " with that id"] : ["", ""];
      const whole = this.kind === "write" ? "address and all the data" : "address";
      const problem = `${valid.name} is high${named}, but no ${this.kind}${such} waits for a response`;
      this.rules.flag("unasked", `${problem}. The ${whole} must be taken first`, valid, id);
    } else if (burst.takenAt === this.ledger.edges) {
      this.rules.warn("latency", `${valid.name} is high at the edge that takes ${burst.describe()}`);
    }
    return burst;
  }

  responseTo(burst: Burst): BusResponse {
    const { resp } = this.wires;
    const code = resp.value;
    if (code === 0n) return "OKAY";
    if (code === 1n && !burst.locked) {
      this.rules.flag("response", `${resp.name} is EXOKAY, but ${burst.describe()} is not exclusive`, resp);
    }
    return RESPONSES[Number(code)];
  }

  override forget(): void {
    super.forget();
    this.unanswered = new ById();
  }
}
