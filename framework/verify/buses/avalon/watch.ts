import { Deque } from "../../deque.js";
import type { Setting, Watch } from "../adapter.js";
import { type Burst, type BusResponse, RESPONSES } from "../burst.js";
import { Layout } from "../layout.js";
import type { Ledger } from "../ledger.js";
import type { Rules } from "../wires/rules.js";
import { Steady } from "../wires/steady.js";
import type { Wire } from "../wires/wire.js";
import { type AvalonWires, bindAvalon, type FixedTiming, timingOf } from "./wires.js";

export class AvalonWatch implements Watch {
  readonly wires: AvalonWires;
  readonly layout: Layout;
  readonly timing: FixedTiming;
  readonly offers: readonly Wire[];
  readonly alarms: readonly Wire[];
  readonly idleInReset = [];
  /** The most beats in a burst. */
  readonly longest: number;
  /** The read that is not taken yet, or the write that lacks beats. */
  current: Burst | undefined = undefined;
  /** At how many edges the present beat has been offered and not taken. */
  waited = 0;
  /** Whether the last edge took a beat. */
  took = false;
  private readonly ledger: Ledger;
  private readonly rules: Rules;
  /** The address and the count matter only in the first beat of a burst. */
  private readonly firstBeat: Steady;
  private readonly laterBeat: Steady;
  private readonly readsBySelect: boolean;
  private reads = new Deque<Burst>();
  private writes = new Deque<Burst>();

  constructor(setting: Setting) {
    const wires = (this.wires = bindAvalon(setting));
    const { address, readdata, writedata, byteenable, burstcount, read, write, chipselect } = wires;
    const data = { readData: readdata, writeData: writedata, strobes: byteenable };
    this.layout = new Layout(setting, { readAddress: address, writeAddress: address, ...data });
    this.timing = timingOf(setting, wires);
    this.offers = [
      ...(chipselect.present ? [chipselect] : [read, write]),
      wires.readdatavalid,
      wires.writeresponsevalid,
    ];
    this.alarms = [read, write, chipselect, wires.readdatavalid, wires.writeresponsevalid];
    this.longest = 2 ** Math.max(0, burstcount.width - 1);
    this.ledger = setting.ledger;
    this.rules = setting.rules;
    this.firstBeat = new Steady(this.rules, [address, burstcount, byteenable], writedata);
    this.laterBeat = new Steady(this.rules, [byteenable], writedata);
    this.readsBySelect = !read.present && !read.echoes && chipselect.present && readdata.present;
  }

  sample(): void {
    this.sampleCommand();
    const { readdatavalid, writeresponsevalid } = this.wires;
    const { readLatency } = this.timing;
    const hasData =
      readLatency === undefined
        ? readdatavalid.asserted
        : this.reads.first?.takenAt === this.ledger.edges - readLatency;
    if (writeresponsevalid.asserted) {
      if (readdatavalid.asserted) throw this.clash(readdatavalid, writeresponsevalid);
      this.answer(this.writes, writeresponsevalid);
    }
    if (hasData) this.answer(this.reads, readdatavalid);
  }

  forget(): void {
    this.current = undefined;
    this.waited = 0;
    this.took = false;
    this.reads = new Deque();
    this.writes = new Deque();
  }

  awaited(burst: Burst): string {
    const { waitrequest, write, readdatavalid, writeresponsevalid } = this.wires;
    if (burst === this.current) return this.waited === 0 ? write.name : `${waitrequest.name} to end`;
    if (burst.write) return writeresponsevalid.name;
    return readdatavalid.present ? readdatavalid.name : "its read latency";
  }

  errorWire(write: boolean): Wire {
    const { response, writeresponsevalid } = this.wires;
    return write && !writeresponsevalid.present ? writeresponsevalid : response;
  }

  private sampleCommand(): void {
    const { read, write, chipselect, waitrequest } = this.wires;
    const selected = chipselect.asserted;
    const writes = selected && write.asserted;
    const reads = selected && (this.readsBySelect ? !writes : read.asserted);
    const { current } = this;
    this.took = false;
    if (reads && writes) throw this.clash(read, write);
    if (current !== undefined && this.waited > 0) {
      if (!(current.write ? writes : reads)) {
        throw this.rules.withdrawn(!selected ? chipselect : current.write ? write : read, waitrequest);
      }
      this.steadyOf(current).check(waitrequest);
    } else if (current !== undefined && reads && !this.readsBySelect) {
      throw this.rules.broken(
        "exclusive",
        `${read.name} is asserted in the middle of ${current.describe()}`,
        read,
        write,
      );
    } else if (!writes && (!reads || current !== undefined)) {
      return;
    }
    this.sampleBeat((this.current ??= this.begin(writes)));
  }

  private begin(write: boolean): Burst {
    const { burstcount, byteenable, readdatavalid } = this.wires;
    const beats = Number(burstcount.value);
    if (beats === 0) throw this.rules.broken("burst", `${burstcount.name} is 0`, burstcount);
    if (beats > 1 && !write && !readdatavalid.present) {
      throw this.rules.broken(
        "burst",
        `${burstcount.name} is ${beats} in a read, with no readdatavalid port`,
        burstcount,
      );
    }
    if (beats > this.longest) this.rules.flag("longest", `${burstcount.name} is ${beats}`, burstcount);
    return this.ledger.begin(this.layout.wordBurst(write, beats, byteenable.value, "flag"));
  }

  private sampleBeat(burst: Burst): void {
    const { waitrequest, byteenable, writedata, writeresponsevalid } = this.wires;
    const { ledger, timing } = this;
    const lanes = burst.write ? byteenable.value : 0n;
    if (waitrequest.asserted || this.waited < (burst.write ? timing.writeWaitTime : timing.readWaitTime)) {
      if (this.waited++ === 0) this.steadyOf(burst).keep(lanes);
      return;
    }
    this.waited = 0;
    this.took = true;
    if (burst.write) ledger.written(burst, writedata.data(lanes), lanes);
    if (burst.write && burst.data.length < burst.beats) return;
    this.current = undefined;
    ledger.taken(burst);
    if (!burst.write) this.reads.push(burst);
    else if (writeresponsevalid.present) this.writes.push(burst);
    else ledger.end(burst, "OKAY");
  }

  private answer(line: Deque<Burst>, valid: Wire): void {
    const burst = line.first;
    if (burst === undefined) {
      return this.rules.flag("unasked", `${valid.name} is asserted, but no request waits for a response`, valid);
    }
    if (valid.present && burst.takenAt === this.ledger.edges) {
      this.rules.flag("latency", `${valid.name} is asserted at the edge that takes ${burst.describe()}`, valid);
    }
    const response = this.readResponse();
    if (burst.write) this.ledger.end(line.shift(), response);
    else if (this.ledger.read(burst, this.wires.readdata, response)) line.shift();
  }

  private readResponse(): BusResponse {
    const { response } = this.wires;
    const code = response.value;
    if (code !== 1n) return RESPONSES[Number(code)];
    this.rules.flag("response", `${response.name} is 1, which is reserved`, response);
    return "OKAY";
  }

  private steadyOf(burst: Burst): Steady {
    return burst.data.length === 0 ? this.firstBeat : this.laterBeat;
  }

  private clash(one: Wire, other: Wire): Error {
    return this.rules.broken("exclusive", `${one.name} and ${other.name} are both asserted`, one, other);
  }
}
