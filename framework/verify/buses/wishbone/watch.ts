import { checkFlag } from "../../arguments.js";
import { Deque } from "../../deque.js";
import type { Setting, Watch } from "../adapter.js";
import type { Burst, BusResponse } from "../burst.js";
import { Layout } from "../layout.js";
import type { Ledger } from "../ledger.js";
import { bindWires, requireWire, requireWires, type Roles } from "../wires/binding.js";
import type { Rules } from "../wires/rules.js";
import { Steady } from "../wires/steady.js";
import type { Wire } from "../wires/wire.js";

export const ROLES = {
  stb: { from: "host", also: "strobe", width: 1 },
  cyc: { from: "host", also: "cycle", width: 1 },
  we: { from: "host", also: "wen|wr|write", width: 1 },
  adr: { from: "host", also: "addr|address" },
  datw: { from: "host", also: "wdata?|wrdata?|writedata|data?(w|wr|mosi|ms|m2s|m)|mosi", shared: "data?|[io]data" },
  sel: { from: "host", also: "select" },
  cti: { from: "host" },
  bte: { from: "host" },
  lock: { from: "host" },
  ack: { from: "memory", width: 1 },
  datr: {
    from: "memory",
    also: "rdata?|rddata?|rdt|readdata|data?(r|rd|miso|sm|s2m|s)|miso",
    shared: "data?|[io]data",
  },
  err: { from: "memory", also: "error", width: 1 },
  rty: { from: "memory", also: "retry", width: 1 },
  stall: { from: "memory", width: 1 },
} satisfies Roles;

export class WishboneWatch implements Watch {
  readonly wires: Record<keyof typeof ROLES, Wire>;
  readonly layout: Layout;
  readonly offers: readonly Wire[];
  readonly alarms: readonly Wire[];
  readonly idleInReset: readonly Wire[];
  readonly pipelined: boolean;
  /** The request that is offered and not taken. In a classic cycle, its answer takes it. */
  waiting: Burst | undefined = undefined;
  /** The requests of a pipelined cycle that are taken and not answered. */
  unanswered = new Deque<Burst>();
  /** What the last edge did. */
  took = false;
  answer: BusResponse | undefined = undefined;
  aborted = false;
  /** Whether a request of this cycle has failed, which lets the host give up the rest. */
  private failed = false;
  private readonly ledger: Ledger;
  private readonly rules: Rules;
  private readonly steady: Steady;
  private readonly answers: readonly Wire[];
  /** A classic device with no wait states may tie `ack` high, and may hold it through a pause in a `cti` burst. */
  private ackHasFallen = false;
  private inBurst = false;

  constructor(setting: Setting) {
    const { stb, cyc, we, adr, datw, sel, ack, datr, err, rty, stall } = (this.wires = bindWires(setting, ROLES));
    requireWires(setting, stb, ack);
    requireWire(setting, datw, datr);
    if (datw.present && datr.present) requireWire(setting, we);
    cyc.fallback = 1n;
    we.fallback = datr.present ? 0n : 1n;
    this.layout = new Layout(setting, {
      readAddress: adr,
      writeAddress: adr,
      readData: datr,
      writeData: datw,
      strobes: sel,
    });
    this.pipelined = checkFlag("The pipelined option", setting.pipelined ?? stall.present);
    this.offers = this.idleInReset = cyc.present ? [cyc, stb] : [stb];
    this.answers = [ack, err, rty].filter(({ present }) => present);
    this.alarms = [...this.offers, ...this.answers];
    this.ledger = setting.ledger;
    this.rules = setting.rules;
    this.steady = new Steady(this.rules, [adr, we, sel], datw);
  }

  sample(): void {
    const { cyc, stb } = this.wires;
    this.took = this.aborted = false;
    this.answer = undefined;
    if (!cyc.asserted) return this.sampleIdle();
    if (stb.asserted) this.sampleRequest();
    else if (this.waiting !== undefined) throw this.rules.withdrawn(stb, this.taker);
    const answer = this.findAnswer();
    if (answer !== undefined) this.takeAnswer(answer);
  }

  forget(): void {
    this.waiting = undefined;
    this.unanswered = new Deque();
    this.took = this.failed = this.inBurst = false;
  }

  awaited(burst: Burst): string {
    return this.pipelined && burst === this.waiting ? `${this.wires.stall.name} to end` : this.wires.ack.name;
  }

  errorWire(_write: boolean, response: BusResponse): Wire {
    return response === "RETRY" ? this.wires.rty : this.wires.err;
  }

  private get taker(): Wire {
    return this.pipelined ? this.wires.stall : this.wires.ack;
  }

  private sampleIdle(): void {
    const { stb, cyc, ack } = this.wires;
    if (stb.level === 1n) this.rules.flag("cycle", `${stb.name} is high while ${cyc.name} is low`, stb, cyc);
    // An answer that is on its way as the host gives up is no fault.
    if (this.waiting !== undefined || this.unanswered.size > 0) return this.abort();
    if (ack.level === 0n) this.ackHasFallen = true;
    for (const answer of this.answers) if (answer.level === 1n) this.judgeUnasked(answer);
    this.failed = this.inBurst = false;
  }

  private abort(): void {
    const { cyc } = this.wires;
    const open = [...this.ledger.open];
    const problem = `${cyc.name} fell before the answer to ${open[0].describe()}`;
    if (!this.pipelined) this.rules.flag("abort", problem, cyc);
    else if (!this.failed) this.rules.warn("abort", problem);
    this.forget();
    this.aborted = true;
    for (const burst of open) this.ledger.drop(burst);
  }

  private sampleRequest(): void {
    const { we, sel, datw, stall, cti } = this.wires;
    const isNew = this.waiting === undefined;
    let burst = this.waiting;
    if (burst === undefined) {
      const lanes = sel.value;
      burst = this.waiting = this.ledger.begin(this.layout.wordBurst(we.asserted, 1, lanes, "warn"));
      if (burst.write) this.ledger.written(burst, datw.data(lanes), lanes);
      this.inBurst = cti.level === 1n || cti.level === 2n;
    } else {
      this.steady.check(this.taker);
    }
    if (this.pipelined && !stall.asserted) {
      this.waiting = undefined;
      this.took = true;
      this.unanswered.push(burst);
      this.ledger.taken(burst);
    } else if (isNew) {
      this.steady.keep(burst.write ? burst.strobes[0] : 0n);
    }
  }

  private findAnswer(): Wire | undefined {
    let found: Wire | undefined;
    for (const answer of this.answers) {
      if (!answer.asserted) continue;
      if (found !== undefined)
        throw this.rules.broken("exclusive", `${found.name} and ${answer.name} are both high`, found, answer);
      found = answer;
    }
    if (found !== this.wires.ack) this.ackHasFallen = true;
    return found;
  }

  private takeAnswer(answer: Wire): void {
    const { ack, err, datr } = this.wires;
    const burst = this.pipelined ? this.unanswered.first : this.waiting;
    if (burst === undefined) return this.judgeUnasked(answer);
    if (this.pipelined) {
      this.unanswered.shift();
    } else {
      this.waiting = undefined;
      this.took = true;
    }
    this.answer = answer === ack ? "OKAY" : answer === err ? "SLVERR" : "RETRY";
    this.failed ||= answer !== ack;
    this.ledger.answer(burst, datr, this.answer);
  }

  private judgeUnasked(answer: Wire): void {
    const { ack, stb } = this.wires;
    if (!this.pipelined && answer === ack && (!this.ackHasFallen || this.inBurst)) return;
    const advice = this.pipelined ? "" : ". If the design is pipelined, set pipelined: true";
    this.rules.flag("unasked", `${answer.name} is high, but no request waits for an answer${advice}`, answer, stb);
  }
}
