import type { Setting, Watch } from "../adapter.js";
import type { Burst } from "../burst.js";
import { Layout } from "../layout.js";
import type { Ledger } from "../ledger.js";
import { bindWires, requireWire, requireWires, type Roles } from "../wires/binding.js";
import type { Rules } from "../wires/rules.js";
import { Steady } from "../wires/steady.js";
import type { Wire } from "../wires/wire.js";

export const ROLES = {
  psel: { from: "host", also: "pselx|pselect", width: 1 },
  penable: { from: "host", width: 1 },
  pwrite: { from: "host", width: 1 },
  paddr: { from: "host" },
  pwdata: { from: "host" },
  pstrb: { from: "host", also: "pwstrb|pstrobe" },
  pprot: { from: "host" },
  pready: { from: "memory", width: 1 },
  prdata: { from: "memory" },
  pslverr: { from: "memory", also: "pslverror|perror|perr", width: 1 },
} satisfies Roles;

export class ApbWatch implements Watch {
  readonly wires: Record<keyof typeof ROLES, Wire>;
  readonly layout: Layout;
  readonly offers: readonly Wire[];
  readonly alarms: readonly Wire[];
  readonly idleInReset = [];
  /** The transfer whose setup cycle is over. */
  waiting: Burst | undefined = undefined;
  /** Whether the last edge ended one. */
  ended = false;
  private readonly ledger: Ledger;
  private readonly rules: Rules;
  private readonly steady: Steady;

  constructor(setting: Setting) {
    const { psel, penable, pwrite, paddr, pwdata, pstrb, pprot, pready, prdata } = (this.wires = bindWires(
      setting,
      ROLES,
    ));
    requireWires(setting, psel, penable);
    requireWire(setting, pwdata, prdata);
    if (pwdata.present) requireWire(setting, pwrite);
    pready.fallback = 1n;
    const carriers = { readAddress: paddr, writeAddress: paddr, readData: prdata, writeData: pwdata, strobes: pstrb };
    this.layout = new Layout(setting, carriers);
    this.offers = this.alarms = [psel];
    this.ledger = setting.ledger;
    this.rules = setting.rules;
    this.steady = new Steady(this.rules, [paddr, pwrite, pstrb, pprot], pwdata);
  }

  sample(): void {
    const { psel, penable, pready, prdata, pslverr } = this.wires;
    const burst = this.waiting;
    this.ended = false;
    if (!psel.asserted) {
      if (burst !== undefined) throw this.rules.withdrawn(psel, pready);
      return;
    }
    if (penable.asserted !== (burst !== undefined)) {
      const problem = burst === undefined ? "high in the first cycle of a transfer" : "low after the setup cycle";
      throw this.rules.broken("phases", `${penable.name} is ${problem}`, penable, psel);
    }
    if (burst === undefined) return this.setUp();
    this.steady.check(pready);
    if (!pready.asserted) return;
    this.waiting = undefined;
    this.ended = true;
    this.ledger.answer(burst, prdata, pslverr.asserted ? "SLVERR" : "OKAY");
  }

  forget(): void {
    this.waiting = undefined;
    this.ended = false;
  }

  awaited(): string {
    return this.wires.pready.present ? this.wires.pready.name : "its second cycle";
  }

  errorWire(): Wire {
    return this.wires.pslverr;
  }

  private setUp(): void {
    const { pwrite, pwdata, pstrb } = this.wires;
    const write = pwrite.asserted;
    const strobes = write ? pstrb.value : 0n;
    if (!write && pstrb.present && pstrb.value !== 0n) {
      this.rules.flag("strobes", `${pstrb.name} is ${pstrb.show(pstrb.level)} in a read`, pstrb);
    }
    const burst = (this.waiting = this.ledger.begin(this.layout.wordBurst(write, 1, strobes, "warn")));
    if (write) this.ledger.written(burst, pwdata.data(strobes), strobes);
    this.steady.keep(strobes);
  }
}
