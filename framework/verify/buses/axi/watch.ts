import type { Setting, Watch } from "../adapter.js";
import { type Burst, isError } from "../burst.js";
import { Layout } from "../layout.js";
import type { Ledger } from "../ledger.js";
import type { Rules } from "../wires/rules.js";
import type { Wire } from "../wires/wire.js";
import { AddressChannel } from "./address.js";
import { checkLast } from "./channel.js";
import { ResponseChannel } from "./responses.js";
import { bindAxi, type ChannelWires } from "./wires.js";
import { Writes } from "./writes.js";

/** AXI4-Lite is AXI4 with most ports left out, and no bursts. */
export class AxiWatch implements Watch {
  readonly wires: Readonly<Record<string, Wire>>;
  readonly layout: Layout;
  readonly offers: readonly Wire[];
  readonly alarms: readonly Wire[];
  readonly idleInReset: readonly Wire[];
  readonly isLite: boolean;
  readonly writes: Writes;
  readonly ar: AddressChannel;
  readonly r: ResponseChannel<ChannelWires<"r">>;
  private readonly ledger: Ledger;
  private readonly rules: Rules;

  constructor(setting: Setting, isLite: boolean) {
    const { ledger, rules } = setting;
    const { wires, channels } = bindAxi(setting);
    const { aw, w, b, ar, r } = channels;
    const carriers = {
      readAddress: ar.addr,
      writeAddress: aw.addr,
      readData: r.data,
      writeData: w.data,
      strobes: w.strb,
    };
    const layout = (this.layout = new Layout(setting, carriers));
    this.wires = wires;
    this.offers = this.alarms = this.idleInReset = [aw.valid, w.valid, b.valid, ar.valid, r.valid];
    this.isLite = isLite;
    this.ledger = ledger;
    this.rules = rules;
    this.writes = new Writes(channels, ledger, { rules, layout, isLite });
    this.ar = new AddressChannel(ar, { rules, layout, isLite, write: false, echo: r.id });
    this.r = new ResponseChannel(rules, r, ledger, "read");
  }

  sample(): void {
    const { ar, r, ledger } = this;
    this.writes.sample();
    const asked = ar.sampleBurst();
    if (asked !== undefined && ar.fresh) ledger.begin(asked);
    if (asked !== undefined && ar.taken) {
      r.unanswered.push(asked.id, asked);
      ledger.taken(asked);
    }
    const answered = r.sampleAnswered();
    if (answered !== undefined) this.sampleReadData(answered);
  }

  forget(): void {
    for (const part of [this.writes, this.ar, this.r]) part.forget();
  }

  awaited(burst: Burst): string {
    if (burst.write) return this.writes.awaited(burst);
    return (this.ar.holds(burst) ? this.ar : this.r).awaited.name;
  }

  errorWire(write: boolean): Wire {
    return (write ? this.writes.b : this.r).wires.resp;
  }

  private sampleReadData(burst: Burst): void {
    const { r } = this;
    const { data, last } = r.wires;
    const response = r.responseTo(burst);
    checkLast(this.rules, last, last.asserted, burst);
    if (!r.taken) r.hold(isError(response) ? 0n : burst.lanesOf(burst.data.length));
    else if (this.ledger.read(burst, data, response)) r.unanswered.shift(burst.id);
  }
}
