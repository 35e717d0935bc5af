import { formatBits } from "../../kernel/bits.js";
import { checkOptions } from "../../kernel/errors.js";
import { formatUnknown, planesOf } from "../../kernel/logic.js";
import { formatTime } from "../../kernel/time.js";
import type { PortSignal, ReadonlySignal } from "../../kernel/signals/signal.js";
import { refuseUncalled } from "../../kernel/slips/uncalled.js";
import type { Trigger } from "../../kernel/tasks/trigger.js";
import { WaitList } from "../../kernel/tasks/wait-list.js";
import { HookedTrigger } from "../coordination/parts.js";
import { type ResetAware, type ResetState, resetState } from "../coordination/reset.js";
import { CheckError, type Kit } from "../kit.js";
import { counted } from "../listing.js";
import { checkCount, checkFlag } from "../arguments.js";
import { type Beat, type Binding, type BindingOptions, bindStream } from "./binding.js";
import { bitsInUse } from "./bytes.js";
import { watchEdges } from "./edge-watch.js";
import type { Direction } from "./names.js";
import { Outlet } from "./outlet.js";
import { type Packet, PacketAssembler } from "./packets.js";
import { ReadyCycles } from "./ready-cycles.js";

export interface StreamOptions extends ResetAware, BindingOptions {
  /** The stream is sampled at its rising edges, as a flip-flop on it would be. */
  readonly clock: ReadonlySignal;
  /** Avalon-ST's: a beat is transferred whenever `valid` is high, which it may be this many edges after `ready`. */
  readonly readyLatency?: number;
  /** Lets a stalled beat be withdrawn or changed, for a protocol that allows it. */
  readonly allowUnstable?: boolean;
  /** Lets the test pass though no beat was transferred. */
  readonly allowEmpty?: boolean;
}

/** Watches a valid/ready stream. It sees each edge before any task does. */
export interface StreamMonitor {
  /** How many beats have been transferred. */
  readonly count: number;
  /** Calls `listener` at the edge of each later transfer. It cannot wait. */
  onBeat(listener: (beat: Beat) => unknown): void;
  /** The same for each packet. The test then fails if it ends in the middle of one. */
  onPacket(listener: (packet: Packet) => unknown): void;
  /** The oldest beat not yet received. */
  receive(): Trigger<Beat>;
  /** The oldest packet not yet received. Its beats can still be had from `receive`. */
  receivePacket(): Trigger<Packet>;
  /** Until `valid` has been low at this many edges in a row, counted from now. */
  quiet(cycles: number): Trigger;
}

const OPTIONS = ["clock", "reset", "activeLow", "ports", "index", "readyLatency", "allowUnstable", "allowEmpty"];

export class Monitor implements StreamMonitor {
  count = 0;
  protected readonly kit: Kit;
  protected readonly binding: Binding;
  /** The fields of a beat. */
  protected readonly roles: readonly string[];
  protected readonly ports: readonly PortSignal[];
  protected readonly reset: ResetState;
  protected readonly readyCycles: ReadyCycles | undefined;
  private readonly allowUnstable: boolean;
  private readonly hasStrobes: boolean;
  private readonly hasReset: boolean;
  private readonly beats: Outlet<Beat>;
  private readonly packets: Outlet<Packet>;
  private readonly assembler: PacketAssembler | undefined;
  /** Those who wait for quiet, keyed by the edge at which they began, for each length of it. */
  private readonly quietWaiters = new Map<number, WaitList>();
  private edges = 0;
  private lastValidEdge = 0;
  private inReset = false;
  /** The beat that was offered at the last edge and not taken. */
  private stalled: Beat | undefined = undefined;

  constructor(
    kit: Kit,
    dut: object,
    prefix: string,
    options: StreamOptions,
    moreOptions: readonly string[] = [],
    flow?: Direction,
  ) {
    const { kernel } = kit;
    checkOptions("A stream", options, [...OPTIONS, ...moreOptions]);
    this.kit = kit;
    this.binding = bindStream(kernel, dut, prefix, options, flow);
    const { label, fields, ready } = this.binding;
    const latency = checkCount("The readyLatency option", options.readyLatency ?? 0, 0);
    if (latency > 0 && ready === undefined)
      throw new TypeError(`A readyLatency needs a ready port, and ${label} has none.`);
    this.readyCycles = ready && latency > 0 ? new ReadyCycles(ready, latency) : undefined;
    this.roles = [...fields.keys()];
    this.ports = [...fields.values()];
    this.reset = resetState(kit, label, options);
    this.allowUnstable = checkFlag("The allowUnstable option", options.allowUnstable ?? false);
    this.hasReset = options.reset !== undefined;
    this.hasStrobes = fields.has("strb") && fields.get("strb")?.width === fields.get("keep")?.width;
    this.beats = new Outlet(kernel.scheduler, `a beat on ${label}`);
    this.packets = new Outlet(kernel.scheduler, `a packet on ${label}`, () => {
      const unfinished = this.describeUnfinished();
      return unfinished === undefined ? "" : ` (${unfinished})`;
    });
    this.assembler = fields.has("last") ? new PacketAssembler(this.binding) : undefined;
  }

  /** Begins to watch. Apart from the constructor, so that a stream that is refused leaves nothing behind. */
  start({ clock, allowEmpty = false }: StreamOptions): this {
    const { kit, assembler } = this;
    const { label } = this.binding;
    checkFlag("The allowEmpty option", allowEmpty);
    watchEdges(kit, label, clock, () => this.onEdge());
    if (!allowEmpty) kit.requireActivity(() => this.count > 0, `Nothing was transferred on ${label}.`);
    kit.clues.push(() => {
      const unfinished = this.packets.hasListeners ? this.describeUnfinished() : undefined;
      return unfinished && `On ${label}, ${unfinished}.`;
    });
    kit.atEnd(() => {
      if (!this.packets.hasListeners || !assembler?.unfinished) return undefined;
      return `The test ended ${counted(assembler.unfinished, "beat")} into a packet on ${label}, which no listener saw.`;
    });
    return this;
  }

  onBeat(listener: (beat: Beat) => unknown): void {
    this.beats.listen(listener);
  }

  onPacket(listener: (packet: Packet) => unknown): void {
    this.requirePackets();
    this.packets.listen(listener);
  }

  receive(): Trigger<Beat> {
    return this.kit.kernel.scheduler.ledger.handOut("receive", this.beats.next());
  }

  receivePacket(): Trigger<Packet> {
    this.requirePackets();
    return this.kit.kernel.scheduler.ledger.handOut("receivePacket", this.packets.next());
  }

  quiet(cycles: number): Trigger {
    checkCount("The argument of quiet()", cycles, 1);
    const waiters = this.quietWaiters.get(cycles) ?? new WaitList();
    this.quietWaiters.set(cycles, waiters);
    const { scheduler } = this.kit.kernel;
    const trigger = new HookedTrigger(scheduler, {
      describe: () => `${this.binding.label} to be quiet for ${counted(cycles, "cycle")}`,
      arm: (waiter) => waiters.add(waiter, this.edges),
    });
    return scheduler.ledger.handOut("quiet", trigger);
  }

  protected requirePackets(): void {
    if (this.assembler !== undefined) return;
    throw new TypeError(`There are no packets on ${this.binding.label}: it has no tlast or endofpacket port.`);
  }

  /** Returns whether a beat was transferred. */
  protected onEdge(): boolean {
    this.edges++;
    const { valid, ready } = this.binding;
    this.readyCycles?.noteEdge();
    const wasInReset = this.inReset;
    this.inReset = this.reset.active();
    if (this.inReset) {
      // A synchronous reset has no effect before its first edge.
      if (wasInReset) this.checkIdle();
      this.stalled = undefined;
      this.assembler?.clear();
    } else if (this.readHandshake()) {
      this.lastValidEdge = this.edges;
      const beat = this.readBeat();
      const taken = this.isTaken();
      this.stalled = taken || this.allowUnstable ? undefined : beat;
      if (taken) this.transfer(beat);
      return taken;
    } else if (this.stalled !== undefined) {
      throw this.violation(`${valid.name} fell before ${ready?.name} took the beat`, valid);
    }
    if (this.quietWaiters.size === 0) return false;
    for (const [cycles, waiters] of this.quietWaiters) {
      while (Math.max(waiters.nextKey, this.lastValidEdge) + cycles <= this.edges) waiters.take().wake(undefined);
    }
    return false;
  }

  private isTaken(): boolean {
    const { valid, ready } = this.binding;
    if (this.readyCycles === undefined) return ready === undefined || ready.value === 1n;
    if (this.readyCycles.isThisOne) return true;
    const earlier = `${counted(this.readyCycles.latency, "edge")} earlier`;
    throw this.violation(`${valid.name} is high though ${ready?.name} was low ${earlier}, which is the readyLatency`);
  }

  private describeUnfinished(): string | undefined {
    const beats = this.assembler?.unfinished ?? 0;
    return beats === 0 ? undefined : `${counted(beats, "beat")} came with no ${this.binding.fields.get("last")?.name}`;
  }

  /** Whether a beat is offered. A model may leave `ready` undefined until one is. */
  private readHandshake(): boolean {
    const { valid, ready } = this.binding;
    if (!valid.isDefined) throw this.unknown(valid);
    const offered = valid.value === 1n;
    if (ready?.isDefined === false && (offered || this.kit.kernel.backend.fourState)) throw this.unknown(ready);
    return offered;
  }

  /** The bytes that `keep` or `empty` leave out may be unknown, and then read as 0. */
  private readUnknown(role: string, port: PortSignal): bigint {
    const { value, unknown } = planesOf(port.bits);
    if (role !== "data" || (unknown & bitsInUse(this.binding)) !== 0n) throw this.unknown(port);
    return value & ~unknown;
  }

  private unknown(port: PortSignal): Error {
    const problem = `${port.name} is undefined (${formatUnknown(port.bits)}) at ${formatTime(this.kit.kernel.now)}`;
    const advice = this.count === 0 && !this.hasReset ? ". If the design is still in reset, give the reset option" : "";
    return this.violation(problem + advice, port);
  }

  private checkIdle(): void {
    const { valid, label } = this.binding;
    if ((valid.isDrivable && !valid.isInternal) || !valid.isDefined || valid.value === 0n) return;
    this.kit.warn(`The design holds ${valid.name} high during reset, when ${label} takes no beats.`);
  }

  private readBeat(): Beat {
    const beat: Record<string, bigint> = {};
    const { roles, ports } = this;
    for (let index = 0; index < ports.length; index++) {
      const role = roles[index];
      const port = ports[index];
      const value = (beat[role] = port.isDefined ? port.value : this.readUnknown(role, port));
      if (this.stalled !== undefined && this.stalled[role] !== value) {
        const [from, to] = [this.stalled[role], value].map((bits) => formatBits(bits, port.width, false));
        throw this.violation(`${port.name} changed from ${from} to ${to} while the beat was stalled`, port);
      }
    }
    // Listeners, receivers and packets all share it.
    return Object.freeze(beat) as Beat;
  }

  private transfer(beat: Beat): void {
    const fault = this.assembler?.framingFault(beat);
    if (fault !== undefined) throw this.violation(fault, ...this.binding.fields.values());
    if (this.hasStrobes && (beat.strb & ~beat.keep) !== 0n) {
      this.kit.warn(
        `A beat on ${this.binding.label} has a strb bit set whose keep bit is clear. AXI4-Stream forbids it.`,
      );
    }
    this.count++;
    this.kit.transfers++;
    this.beats.emit(beat);
    const packet = this.assembler?.add(beat);
    if (packet !== undefined) this.packets.emit(packet);
  }

  private violation(problem: string, ...ports: PortSignal[]): Error {
    const { label, valid, ready } = this.binding;
    const names = [valid, ...(ready ? [ready] : []), ...ports].map(({ name }) => name);
    return new CheckError(`Protocol violation on ${label}: ${problem}.`, this.kit.kernel.now, [...new Set(names)]);
  }
}

refuseUncalled(Monitor.prototype, "receive", "receivePacket", "quiet");
