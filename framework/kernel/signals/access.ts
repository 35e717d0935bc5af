import { maskOf } from "../bits.js";
import type { Kernel } from "../kernel.js";
import { logicOf, overlay, type Planes, planesOf } from "../logic.js";
import { PortState } from "../port-state.js";
import { Port } from "../port.js";
import type { SignalMember } from "../hierarchy.js";

export const TWO_STATES =
  'x and z need a four-state simulator, on both sides of a cosim. Give verilog() the option simulator: "icarus"';

/** The ways to change one port, signal or word of a memory. All of its views share them. `name` is for messages. */
export class Access {
  /** Where it is read and waited on. */
  readonly state: PortState;
  private readonly kernel: Kernel;
  private readonly member: SignalMember;
  /** Which of the member's elements it is. */
  private readonly element: number;
  private depositState: PortState | undefined = undefined;

  constructor(kernel: Kernel, state: PortState, member: SignalMember, element: number) {
    this.kernel = kernel;
    this.state = state;
    this.member = member;
    this.element = element;
  }

  get isDrivable(): boolean {
    const { kind, deposit } = this.member;
    return kind === "input" || kind === "inout" || deposit !== undefined;
  }

  get isInternal(): boolean {
    return this.member.kind === "internal";
  }

  /** The port that takes what is written. */
  drivenPort(action: string): Port {
    const { drive, deposit } = this.member;
    if (drive !== undefined) return this.portAt(action, drive);
    return deposit === undefined ? this.state.port : this.portAt(action, deposit + this.element);
  }

  /** Sets the bits in `mask`, and leaves the others to earlier writes and to the design. */
  write(name: string, bits: Planes, mask: bigint): void {
    const { kind, drive, deposit } = this.member;
    const action = `write to ${name}`;
    this.checkChangeable(action);
    if ((this.state.clockedBits & mask) !== 0n) refuse(action, "a clock drives it. Stop the clock first");
    const floating = drive === undefined ? 0n : bits.unknown & ~bits.value;
    if (bits.unknown !== floating && this.kernel.backend.fourState !== true) refuse(action, TWO_STATES);
    if (drive !== undefined) {
      this.merge(this.stateAt(action, drive), { value: bits.value, unknown: bits.unknown & ~floating }, mask);
      this.merge(this.stateAt(action, drive + 1), planesOf(mask & ~floating), mask);
    } else if (deposit !== undefined) {
      this.deposit(this.portAt(action, deposit + this.element), bits, mask);
    } else if (kind === "internal") {
      const remedy = this.member.force === undefined ? "" : " Use .force().";
      throw new TypeError(`Cannot ${action}: the design drives it continuously, and would undo the write.${remedy}`);
    } else if (kind === "output") {
      refuse(action, "it is an output");
    } else {
      this.merge(this.state, bits, mask);
    }
  }

  force(name: string, bits: bigint, mask: bigint): void {
    this.order(this.forceState(`force ${name}`, mask), bits, true);
  }

  release(name: string, mask: bigint): void {
    const { drive, type } = this.member;
    const action = `release ${name}`;
    if (drive !== undefined) {
      this.checkChangeable(action);
      return this.merge(this.stateAt(action, drive + 1), planesOf(0n), mask);
    }
    const state = this.forceState(action, mask);
    const landed = state.port.value as bigint;
    // Verilator 5.006 changes a register that is released without having been forced.
    if (((landed >> BigInt(type.width)) & 1n) === 0n) return this.kernel.write(state, landed);
    // A register keeps the value that it was forced to, so that value must not change along with the release.
    this.order(state, BigInt.asUintN(type.width, landed), false);
  }

  private merge(state: PortState, bits: Planes, mask: bigint): void {
    this.kernel.write(state, overlay(state.pending ?? state.port.logic ?? 0n, bits, mask, state.port.width));
  }

  /** The local copy may be from before an edge, so the harness merges: it takes the bits and then their mask. */
  private deposit(port: Port, bits: Planes, mask: bigint): void {
    const half = 32 * Math.ceil(port.width / 32);
    const { name, signed, index } = port;
    const state = (this.depositState ??= new PortState(
      new Port({ name, signed, direction: "input", width: 2 * half }, index, undefined),
    ));
    const { value, unknown } = planesOf(overlay(state.pending ?? 0n, bits, mask, 2 * half));
    // The kernel drops a write of the value that a port has, but the design may have changed this one since.
    state.port.value = 0n;
    this.kernel.write(state, logicOf({ value: value | (mask << BigInt(half)), unknown }, 2 * half));
  }

  private order(state: PortState, bits: bigint, on: boolean): void {
    const width = BigInt(this.member.type.width);
    const toggled = ~((state.port.value as bigint) >> width) & 2n;
    this.kernel.write(state, ((toggled | BigInt(on)) << width) | bits);
  }

  private forceState(action: string, mask: bigint): PortState {
    const { kind, name, force, dimensions, type } = this.member;
    this.checkChangeable(action);
    if (kind === "input" || kind === "inout") refuse(action, `it is an ${kind}, so write its .value`);
    if (dimensions.length > 0) refuse(action, "an element of an array cannot be forced");
    if (force === undefined) {
      refuse(
        action,
        kind === "output" ? "only Verilog that lists it in the expose option can" : "it is a tristate net",
      );
    }
    if (mask !== maskOf(type.width)) refuse(action, `only the whole of ${name} can be forced`);
    return this.stateAt(action, force);
  }

  private stateAt(action: string, index: number): PortState {
    return this.kernel.stateOf(this.portAt(action, index));
  }

  private portAt(action: string, index: number): Port {
    return this.kernel.backend.hierarchy?.ports?.[index] ?? refuse(action, "cosim has only inputs and outputs");
  }

  private checkChangeable(action: string): void {
    if (this.kernel.scheduler.ended) refuse(action, "the simulation has ended");
    if (this.member.readOnly !== undefined) refuse(action, this.member.readOnly);
  }
}

export function refuse(action: string, reason: string): never {
  throw new TypeError(`Cannot ${action}: ${reason}.`);
}
