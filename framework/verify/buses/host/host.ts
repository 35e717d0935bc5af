import { show } from "../../../kernel/errors.js";
import type { Value } from "../../../kernel/signals/signal.js";
import { captureSite } from "../../../kernel/slips/call-site.js";
import { refuseUncalled } from "../../../kernel/slips/uncalled.js";
import type { Trigger } from "../../../kernel/tasks/trigger.js";
import { checkCount } from "../../arguments.js";
import type { Pauses } from "../../streams/pauses.js";
import type { HostDriver } from "../adapter.js";
import { type Burst, isError } from "../burst.js";
import { type Address, type Bytes, bytesOf, checkAddress, checkBytes, hex } from "../bytes.js";
import type { BusMonitor, Place } from "../monitor.js";
import type { BusOptions } from "../options.js";
import { type PaceOptions, Player } from "../player.js";
import type { Wire } from "../wires/wire.js";
import { Backlog } from "./backlog.js";
import { Call, type Desk } from "./call.js";
import { type Piece, Planner, type TransferOptions } from "./plan.js";

export interface BusHostOptions extends Omit<BusOptions, "allowEmpty">, PaceOptions {
  /** The most beats in a burst. The default is what the protocol and the ports allow. */
  readonly maxBurst?: number;
  /** The most bursts that are open at once. By default the design decides. */
  readonly maxInFlight?: number;
}

/**
 * Starts transfers, for any number of tasks. Each call is lined up at once and must be awaited. It throws a `BusError`
 * on an error response, or if a reset cuts it short.
 */
export interface BusHost extends BusMonitor {
  read(address: Address, length: number, options?: TransferOptions): Trigger<Uint8Array>;
  write(address: Address, bytes: Bytes, options?: TransferOptions): Trigger;
  /** A word is as wide as the bus, or has `size` bytes. Its lowest byte is at `address`. */
  readWord(address: Address, options?: TransferOptions): Trigger<bigint>;
  writeWord(address: Address, value: Value, options?: TransferOptions): Trigger;
  /** As the options. */
  gaps: Pauses;
  backPressure: Pauses;
}

/** A stack costs several clock cycles, so only this many calls record theirs. The later ones go by their `await`. */
const SITES_KEPT = 200;

export class Host extends Player implements BusHost {
  protected readonly driver: HostDriver;
  private readonly planner: Planner;
  private readonly backlog: Backlog;
  private readonly desk: Desk;
  private nextId = 0n;
  private calls = 0;

  constructor(place: Place, options: BusHostOptions) {
    super(place, options, "host", ["maxBurst", "maxInFlight"]);
    const { kit, label, watch } = this;
    this.driver = this.protocol.host(watch, {
      ...this.pacing,
      take: (write) => this.backlog.take(write),
      takeUnlessGap: (write) => (this.backlog.has(write) && !this.pacing.gap() ? this.backlog.take(write) : undefined),
    });
    this.planner = new Planner(label, watch.layout, this.driver, options.maxBurst);
    this.backlog = new Backlog(this.driver.duplex, options.maxInFlight);
    this.desk = {
      kit,
      label,
      lineUp: (call) => this.lineUp(call),
      takeBack: (call) => this.backlog.remove(call),
      awaited: (call) => this.awaited(call),
    };
  }

  read(address: Address, length: number, options?: TransferOptions): Trigger<Uint8Array> {
    checkCount("The length of read()", length, 0);
    return this.call("read", address, length, undefined, this.planner.sizeOf("read()", options), options);
  }

  write(address: Address, bytes: Bytes, options?: TransferOptions): Trigger {
    const data = checkBytes("write()", bytes);
    return this.call("write", address, data.length, data, this.planner.sizeOf("write()", options), options);
  }

  readWord(address: Address, options?: TransferOptions): Trigger<bigint> {
    const size = this.planner.sizeOf("readWord()", options);
    return this.call("readWord", address, size, undefined, size, options);
  }

  writeWord(address: Address, value: Value, options?: TransferOptions): Trigger {
    const size = this.planner.sizeOf("writeWord()", options);
    const word =
      typeof value === "bigint" || typeof value === "boolean" || Number.isSafeInteger(value)
        ? BigInt(value)
        : undefined;
    if (word === undefined || (BigInt.asUintN(8 * size, word) !== word && BigInt.asIntN(8 * size, word) !== word)) {
      throw new RangeError(`writeWord() on ${this.label} takes an integer of ${8 * size} bits, not ${show(value)}.`);
    }
    return this.call("writeWord", address, size, bytesOf(word, size), size, options);
  }

  protected override get hasBacklog(): boolean {
    return this.backlog.calls.size > 0;
  }

  protected override begun(burst: Burst): void {
    burst.plan = this.backlog.appeared(burst.write);
  }

  protected override settled(burst: Burst): void {
    const piece = burst.plan as Piece | undefined;
    if (piece === undefined) return;
    const call = this.backlog.callOf(piece);
    const { response } = burst;
    if (isError(response)) {
      const name = this.protocol.errors[response];
      const where = piece.start === 0 ? "" : ` at ${hex(piece.address)}`;
      const how = `${response}${name === response ? "" : ` (${name})`} on ${this.watch.errorWire(burst.write, response).name}`;
      call.fail(`was answered${where} with ${how}`, response, piece.address);
    } else if (call.bytes !== undefined && call.error === undefined) {
      piece.collect(burst, call.bytes);
    }
    this.backlog.settle(call);
  }

  protected override wiped(): void {
    super.wiped();
    this.backlog.wipe();
  }

  protected override unfinished(): string[] {
    const unseen = [...this.backlog.calls].filter((call) => !call.isLate && this.burstOf(call) === undefined);
    return [...super.unfinished(), ...unseen.map((call) => `${call.title} waits for ${this.awaited(call)}`)];
  }

  private call<T>(
    method: "read" | "write" | "readWord" | "writeWord",
    address: Address,
    length: number,
    bytes: Uint8Array | undefined,
    size: number,
    options: TransferOptions | undefined,
  ): Trigger<T> {
    const owner = `${method}()`;
    this.kit.requireRunning(owner);
    const start = checkAddress(owner, address, 1);
    const pieces = this.planner.plan(start, length, bytes, size, options);
    const { awid, arid, awprot, arprot, pprot } = this.watch.wires as Partial<Record<string, Wire>>;
    const id =
      this.fieldOf("id", options?.id, bytes ? awid : arid) ?? this.nextId++ & ((bytes ? awid : arid)?.mask ?? 0n);
    const prot = this.fieldOf("prot", options?.prot, pprot ?? (bytes ? awprot : arprot)) ?? 0n;
    for (const piece of pieces) {
      piece.id = id;
      piece.prot = prot;
    }
    const gives = bytes ? "nothing" : method === "read" ? "bytes" : "word";
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it only marks the top of the stack
    const site = this.calls++ < SITES_KEPT ? captureSite(this[method]) : {};
    const call = new Call<T>(this.desk, { address: start, length, gives, pieces, site });
    this.lineUp(call);
    return call;
  }

  /** Checks the value of an option that goes onto a wire. */
  private fieldOf(name: string, value: number | bigint | undefined, wire: Wire | undefined): bigint | undefined {
    if (value === undefined) return undefined;
    const most = wire?.mask ?? 0n;
    if ((typeof value === "bigint" || Number.isInteger(value)) && value >= 0 && value <= most) return BigInt(value);
    const range = wire?.present ? `${wire.name} takes 0 to ${most}` : "it has no port for that";
    throw new RangeError(`The ${name} cannot be ${show(value)} on ${this.label}: ${range}.`);
  }

  private lineUp(call: Call): void {
    this.awaitsReset = false;
    this.doze?.end();
    if (this.backlog.add(call) && this.mayDrive) this.driver.offer();
  }

  private burstOf(call: Call): Burst | undefined {
    for (const burst of this.ledger.open) {
      if (burst.plan !== undefined && this.backlog.callOf(burst.plan as Piece) === call) return burst;
    }
    return undefined;
  }

  private awaited(call: Call): string {
    const burst = this.burstOf(call);
    if (burst !== undefined) return this.watch.awaited(burst);
    if (this.resetEdges > 0) return "the reset to end";
    return this.ledger.open.size > 0 ? "its turn" : "a clock edge";
  }
}

refuseUncalled(Host.prototype, "read", "write", "readWord", "writeWord");
