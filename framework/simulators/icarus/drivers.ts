// What the program shows of how signals are driven and used.
import type { Assembly, Scope, Signal } from "./assembly.js";

const HIGH_BY_DEFAULT = /\(\* defaultvalue = [^\n]*?1'b1\}* \*\)\s*input\s*(?:\[[^\]]*\])?([\w\s,]+);/g;

export class Drivers {
  /** The nodes from which gates and wires alone lead to an edge that something waits for. */
  private readonly clocking = new Set<string>();
  /** The variables that combinational logic assigns. */
  private readonly computed = new Set<string>();

  constructor(
    private readonly assembly: Assembly,
    private readonly top: Scope,
    /** The text of the file that declares it, if it is one of our cores. */
    private readonly core: string,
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
    // In four states a core's optional input is plain. An attribute states its default, or a parameter if that varies.
    const stated = this.top.parameters.find((parameter) => parameter.name === `posedge_default_${name}`);
    const high = [...this.core.matchAll(HIGH_BY_DEFAULT)].flatMap(([, names]) => names.split(/[\s,]+/));
    if (stated?.value === "C4<1>" || high.includes(name)) return -1n;
    const driver = this.assembly.driverOf(label);
    return BigInt(`0b0${(this.assembly.constantOf(driver) ?? "").replace(/[^1]/g, "0")}`);
  }
}
