import { maskOf } from "../../kernel/bits.js";
import { show, suggest } from "../../kernel/errors.js";
import type { PortSignal, Value } from "../../kernel/signals/signal.js";
import { refuseUncalled } from "../../kernel/slips/uncalled.js";
import type { Trigger } from "../../kernel/tasks/trigger.js";
import { WaitList } from "../../kernel/tasks/wait-list.js";
import { HookedTrigger, wakeAll } from "../coordination/parts.js";
import { checkFlag } from "../arguments.js";
import { Deque } from "../deque.js";
import type { Kit } from "../kit.js";
import { counted } from "../listing.js";
import type { Random } from "../stimulus/random.js";
import { claimInputs } from "./binding.js";
import { Monitor, type StreamMonitor, type StreamOptions } from "./monitor.js";
import { packBytes } from "./bytes.js";
import { checkPauses, drawPause, type Pauses } from "./pauses.js";

export interface SourceOptions extends Omit<StreamOptions, "allowUnstable" | "allowEmpty"> {
  /** How often `valid` stays low though there is a beat to send. By default never. */
  readonly gaps?: Pauses;
  /** Forgets what is lined up when a reset begins, and wakes whoever waits for it. By default it is sent afterwards. */
  readonly dropOnReset?: boolean;
}

/** Values by role. Those left out are 0, but `keep` is all ones and `strb` follows `keep`. */
export type Fields = Readonly<Record<string, Value>>;

/** Drives a valid/ready stream, and is a monitor of what the design accepts. */
export interface StreamSource extends StreamMonitor {
  /**
   * Lines up a beat, or just its data, at once, awaited or not, and fires at the edge that transfers it. If its awaiter
   * is cancelled or loses a `tb.first`, it is taken back unless it is on the wires already. The test fails if it ends
   * while any other beat is unsent.
   */
  send(beat: Value | Fields): Trigger;
  /** The same for a packet of words, beats or bytes. Sets the ports that frame it; `fields` go with every beat. */
  sendPacket(packet: readonly (Value | Fields)[] | Uint8Array, fields?: Fields): Trigger;
  /** Until everything lined up has been transferred. */
  drained(): Trigger;
  /** As the option. */
  gaps: Pauses;
  /** How many beats `dropOnReset` has kept from being sent. */
  readonly dropped: number;
}

interface Shipment {
  /** For each beat, a value for each of the binding's fields. */
  readonly beats: readonly (readonly bigint[])[];
  readonly senders: WaitList;
  /** Lined up after the body had ended, by a task that was about to be cancelled. */
  readonly isLate: boolean;
  sent: number;
  state: "queued" | "started" | "abandoned" | "withdrawn";
}

export class Source extends Monitor implements StreamSource {
  dropped = 0;
  private readonly dropsOnReset: boolean;
  private readonly random: Random;
  private readonly shipments = new Deque<Shipment>();
  private readonly drainers = new WaitList();
  private pauses: Pauses = 0;
  /** What is lined up before the first edge has met no design that could forget it. */
  private wasInReset = true;
  /** What has been settled for the coming edge. */
  private cycle: "open" | "gap" | "offering" = "open";

  constructor(kit: Kit, dut: object, prefix: string, options: SourceOptions) {
    super(kit, dut, prefix, options, ["gaps", "dropOnReset"], "input");
    this.dropsOnReset = checkFlag("The dropOnReset option", options.dropOnReset ?? false);
    if (this.dropsOnReset && options.reset === undefined) throw new TypeError("dropOnReset needs the reset option.");
    claimInputs(kit, "A source", [this.binding.valid, ...this.ports], "tb.sink() or tb.monitor()");
    this.random = kit.randomFor(`source ${prefix}${options.index ?? ""}`);
    this.gaps = options.gaps ?? 0;
    this.binding.valid.value = 0;
    kit.atEnd(() => this.describeUnsent());
  }

  get gaps(): Pauses {
    return this.pauses;
  }

  set gaps(pauses: Pauses) {
    this.pauses = checkPauses("gaps", pauses);
  }

  send(beat: Value | Fields): Trigger {
    return this.ship([this.encode(fieldsOf(beat))]);
  }

  sendPacket(packet: readonly (Value | Fields)[] | Uint8Array, fields: Fields = {}): Trigger {
    this.requirePackets();
    if (!(Array.isArray(packet) || packet instanceof Uint8Array) || packet.length === 0) {
      throw new TypeError("sendPacket() takes an array or a Uint8Array with at least one element.");
    }
    if (packet instanceof Uint8Array) return this.ship(this.encodeBytes(packet, fields));
    return this.ship(
      packet.map((beat: Value | Fields, index) =>
        this.encode({ ...fields, ...fieldsOf(beat), ...this.frame(index, packet.length) }),
      ),
    );
  }

  drained(): Trigger {
    const { scheduler } = this.kit.kernel;
    const trigger = new HookedTrigger(scheduler, {
      describe: () => `everything to be sent on ${this.binding.label}`,
      arm: (waiter) => (this.shipments.size === 0 ? waiter.wake() : this.drainers.add(waiter)),
    });
    return scheduler.ledger.handOut("drained", trigger);
  }

  protected override onEdge(): boolean {
    const offered = this.cycle === "offering";
    const transferred = super.onEdge();
    // A listener may have sent something just now, which is then on its way already.
    if (!offered && this.cycle === "offering") return transferred;
    const inReset = this.reset.active();
    if (inReset && !this.wasInReset && this.dropsOnReset) this.dropAll();
    this.wasInReset = inReset;
    // The design has forgotten the first part of a packet that a reset cut short.
    if (inReset && this.shipments.first !== undefined) this.shipments.first.sent = 0;
    if (offered && !transferred && !inReset) return false;
    if (offered) this.binding.valid.drive(0n);
    if (offered && transferred) this.advance();
    this.cycle = inReset ? "gap" : "open";
    this.offer();
    return transferred;
  }

  private ship(beats: Shipment["beats"]): Trigger {
    this.kit.requireRunning("send()");
    const isLate = this.kit.kernel.scheduler.bodyEnded;
    const shipment: Shipment = { beats, senders: new WaitList(), isLate, sent: 0, state: "withdrawn" };
    const lineUp = (): void => {
      shipment.state = "queued";
      this.shipments.push(shipment);
      this.offer();
    };
    lineUp();
    return new HookedTrigger(this.kit.kernel.scheduler, {
      describe: () => `${this.binding.label} to take ${beats.length === 1 ? "a beat" : "a packet"}`,
      arm: (waiter) => {
        if (shipment.sent === beats.length) return waiter.wake();
        shipment.senders.add(waiter);
        if (shipment.state === "withdrawn") lineUp();
      },
      withdraw: () => this.withdraw(shipment),
    });
  }

  private withdraw(shipment: Shipment): void {
    // The end of the test cancels every sender, and must not hide that they had more to send.
    if (shipment.senders.size > 0 || this.kit.kernel.scheduler.ending) return;
    if (shipment.state === "started") shipment.state = "abandoned";
    if (shipment.state !== "queued") return;
    shipment.state = "withdrawn";
    this.shipments.remove(shipment);
    if (this.shipments.size === 0) wakeAll(this.drainers);
  }

  private offer(): void {
    const shipment = this.shipments.first;
    if (shipment === undefined || this.cycle !== "open") return;
    const mustWait = this.reset.coming() || this.readyCycles?.isNextOne === false;
    this.cycle = mustWait || drawPause("gaps", this.pauses, this.random) ? "gap" : "offering";
    if (this.cycle === "gap") return;
    if (shipment.state === "queued") shipment.state = "started";
    const { ports } = this;
    const beat = shipment.beats[shipment.sent];
    for (let index = 0; index < ports.length; index++) ports[index].drive(beat[index]);
    this.binding.valid.drive(1n);
  }

  private dropAll(): void {
    while (this.shipments.size > 0) {
      const shipment = this.shipments.shift();
      this.dropped += shipment.beats.length - shipment.sent;
      shipment.sent = shipment.beats.length;
      shipment.state = "abandoned";
      wakeAll(shipment.senders);
    }
    wakeAll(this.drainers);
  }

  private advance(): void {
    const shipment = this.shipments.first as Shipment;
    if (++shipment.sent < shipment.beats.length) return;
    this.shipments.shift();
    wakeAll(shipment.senders);
    if (this.shipments.size === 0) wakeAll(this.drainers);
  }

  private frame(index: number, length: number): Fields {
    const last = index === length - 1;
    return this.binding.fields.has("first") ? { last, first: index === 0 } : { last };
  }

  /** The beats between the first and the last differ only in their data. */
  private encodeBytes(bytes: Uint8Array, fields: Fields): bigint[][] {
    const { words, full, last } = packBytes(this.binding, bytes);
    const place = this.roles.indexOf("data");
    const beats: bigint[][] = [];
    for (let index = 0; index < words.length; index++) {
      const isLast = index === words.length - 1;
      const marks = isLast ? last : full;
      const beat =
        isLast || index < 2
          ? this.encode({ ...fields, data: 0n, ...marks, ...this.frame(index, words.length) })
          : beats[1].slice();
      beat[place] = words[index];
      beats.push(beat);
    }
    return beats;
  }

  /** Checks and copies a beat now, so that a mistake is thrown at the call that made it. */
  private encode(given: Fields): bigint[] {
    const { fields, label } = this.binding;
    for (const role of Object.keys(given)) {
      if (!fields.has(role))
        throw new TypeError(`A beat on ${label} has no "${role}". ${suggest(role, [...fields.keys()])}`);
    }
    return this.ports.map((port, index) => {
      const role = this.roles[index];
      if (role in given || role === "data") return fit(port, given[role]);
      if (role === "strb" && "keep" in given) return fit(port, given.keep);
      return role === "keep" || role === "strb" ? maskOf(port.width) : 0n;
    });
  }

  private describeUnsent(): string | undefined {
    const unsent = this.shipments
      .toArray()
      .filter(({ state, isLate }) => state !== "abandoned" && !isLate)
      .reduce((sum, { beats, sent }) => sum + beats.length - sent, 0);
    if (unsent === 0) return undefined;
    const advice = "Await send(), drained() or the task that sends, or cancel that task.";
    return `The test ended with ${counted(unsent, "beat")} unsent on ${this.binding.label}. ${advice}`;
  }
}

refuseUncalled(Source.prototype, "drained");

function fieldsOf(beat: Value | Fields): Fields {
  if (Array.isArray(beat) || beat instanceof Uint8Array) {
    throw new TypeError("A beat is a value or an object of fields, not a list. Use sendPacket(), or a loop.");
  }
  return typeof beat === "object" && beat !== null ? beat : { data: beat };
}

function fit({ name, width }: PortSignal, value: Value): bigint {
  if (typeof value === "bigint" || typeof value === "boolean" || Number.isSafeInteger(value)) {
    const number = BigInt(value);
    const bits = BigInt.asUintN(width, number);
    if (bits === number || BigInt.asIntN(width, number) === number) return bits;
  }
  throw new RangeError(`Cannot send ${show(value)} on ${name}: it takes an integer that fits in ${width} bits.`);
}
