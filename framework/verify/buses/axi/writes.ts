import { Deque } from "../../deque.js";
import { Burst } from "../burst.js";
import { hex } from "../bytes.js";
import type { Ledger } from "../ledger.js";
import type { Rules } from "../wires/rules.js";
import { AddressChannel, type AddressSetting } from "./address.js";
import { Channel, checkLast } from "./channel.js";
import { ResponseChannel } from "./responses.js";
import type { AxiChannels, ChannelWires } from "./wires.js";

interface DataBeat {
  readonly data: bigint;
  readonly strobes: bigint;
  readonly last: boolean;
}

/** Stands in the ledger for data that has come ahead of its address. */
class Unaddressed extends Burst {
  override describe(): string {
    return "write data with no address";
  }
}

/** Follows AW, W and B. */
export class Writes {
  readonly aw: AddressChannel;
  readonly w: Channel<ChannelWires<"w">>;
  readonly b: ResponseChannel<ChannelWires<"b">>;
  /** The bursts whose address has been offered, and that lack data. */
  unfilled = new Deque<Burst>();
  private early = new Deque<DataBeat>();
  private unaddressed: Burst | undefined = undefined;
  private readonly ledger: Ledger;
  private readonly rules: Rules;

  constructor({ aw, w, b }: AxiChannels, ledger: Ledger, setting: Omit<AddressSetting, "write" | "echo">) {
    this.ledger = ledger;
    this.rules = setting.rules;
    this.aw = new AddressChannel(aw, { ...setting, write: true, echo: b.id });
    this.w = new Channel(this.rules, w);
    this.b = new ResponseChannel(this.rules, b, ledger, "write");
  }

  sample(): void {
    this.sampleAddress();
    if (this.w.sample()) this.sampleData();
    if (this.unaddressed !== undefined || this.unfilled.size === 0) this.trackUnaddressed();
    const { b } = this;
    const burst = b.sampleAnswered();
    if (burst === undefined) return;
    const response = b.responseTo(burst);
    if (!b.taken) return b.hold(0n);
    b.unanswered.shift(burst.id);
    this.ledger.end(burst, response);
  }

  forget(): void {
    for (const channel of [this.aw, this.w, this.b]) channel.forget();
    this.unfilled = new Deque();
    this.early = new Deque();
    this.unaddressed = undefined;
  }

  awaited(burst: Burst): string {
    const { aw, w, b } = this;
    if (burst === this.unaddressed) return aw.wires.valid.name;
    const wires = aw.holds(burst) ? [aw.wires.ready] : [];
    if (burst.data.length < burst.beats) wires.push(w.awaited);
    return wires.length === 0 ? b.awaited.name : wires.map(({ name }) => name).join(" and ");
  }

  private sampleAddress(): void {
    const { aw, early } = this;
    const burst = aw.sampleBurst();
    if (burst === undefined) return;
    if (aw.fresh) {
      this.unfilled.push(this.ledger.begin(burst));
      while (early.size > 0 && this.unfilled.size > 0) this.fill(early.shift());
    } else if (aw.taken && burst.data.length === burst.beats) {
      this.complete(burst);
    }
  }

  private sampleData(): void {
    const { w } = this;
    const { data, strb, last } = w.wires;
    const strobes = strb.value;
    if (!w.taken) return w.hold(strobes);
    const beat = { data: data.data(strobes), strobes, last: last.asserted };
    if (this.unfilled.size === 0) this.early.push(beat);
    else this.fill(beat);
  }

  private fill({ data, strobes, last }: DataBeat): void {
    const { strb } = this.w.wires;
    const burst = this.unfilled.first as Burst;
    const lanes = burst.lanesOf(burst.data.length);
    checkLast(this.rules, this.w.wires.last, last, burst);
    if (strb.present && (strobes & ~lanes) !== 0n) {
      const where = `beat ${burst.data.length + 1} of ${burst.describe()}, which has the lanes ${hex(lanes)}`;
      this.rules.flag("strobes", `${strb.name} is ${hex(strobes)} in ${where}`, strb);
    }
    this.ledger.written(burst, data, strb.present ? strobes : lanes);
    if (burst.data.length < burst.beats) return;
    this.unfilled.shift();
    if (!this.aw.holds(burst)) this.complete(burst);
  }

  private complete(burst: Burst): void {
    this.b.unanswered.push(burst.id, burst);
    this.ledger.taken(burst);
  }

  private trackUnaddressed(): void {
    const { open } = this.ledger;
    if (this.early.size > 0 || (this.w.waiting && this.unfilled.size === 0)) {
      open.add((this.unaddressed ??= new Unaddressed(true, 0n, 1, 1)));
    } else if (this.unaddressed !== undefined) {
      open.delete(this.unaddressed);
      this.unaddressed = undefined;
    }
  }
}
