// What the program shows of how signals are driven and used.
import type { Assembly, Scope, Signal } from "./assembly.js";

export class Drivers {
  /** The nodes from which gates and wires alone lead to an edge that something waits for. */
  private readonly clocking = new Set<string>();
  /** The variables that combinational logic assigns. */
  private readonly computed = new Set<string>();
  /** The nodes that a core gives a default of 1. */
  private readonly pulledUp = new Set<string>();

  constructor(
    private readonly assembly: Assembly,
    private readonly top: Scope,
  ) {
    for (const line of assembly.lines) {
      const event = /^(\S+) \.event (?:pos|neg)edge,/.exec(line)?.[1];
      if (event !== undefined) this.clocking.add(event);
    }
    for (const node of this.clocking) for (const input of assembly.inputsOf(node)) this.clocking.add(input);
    for (const thread of assembly.threads) {
      if (thread.triggers.length === 0 || thread.triggers.some(({ edge }) => edge !== "change")) continue;
      for (const variable of assembly.assignedBy(thread)) this.computed.add(variable);
    }
    this.findPulls(top);
  }

  isClocking({ label }: Signal): boolean {
    return this.clocking.has(label) || this.clocking.has(this.assembly.driverOf(label));
  }

  /** Whether the design would undo a write at once. */
  isContinuous({ label, isNet }: Signal): boolean {
    return isNet || this.computed.has(label);
  }

  /** The value of an open input of the top, with 0 for a bit that floats. */
  defaultOf({ label, name }: Signal): bigint {
    // A core states the default of an input that it pulls both ways.
    const stated = this.top.parameters.find((parameter) => parameter.name === `posedge_default_${name}`);
    if (stated !== undefined) return stated.value === "C4<1>" ? -1n : 0n;
    const driver = this.assembly.driverOf(label);
    if (this.pulledUp.has(driver)) return -1n;
    return BigInt(`0b0${(this.assembly.constantOf(driver) ?? "").replace(/[^1]/g, "0")}`);
  }

  /** In four states a core's optional input is plain, and feeds a `posedge_pull`. */
  private findPulls({ module, parameters, signals, children }: Scope): void {
    if (module === "posedge_pull" && parameters.some(({ name, value }) => name === "Level" && value === "C4<1>")) {
      this.pulledUp.add(this.assembly.driverOf(signals.find(({ name }) => name === "port_i")!.label));
    }
    for (const child of children) this.findPulls(child);
  }
}
