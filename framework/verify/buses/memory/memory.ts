import { checkOptions, show } from "../../../kernel/errors.js";
import { checkCount, checkFlag, checkFunction } from "../../arguments.js";
import { CheckError } from "../../kit.js";
import type { Pauses } from "../../streams/pauses.js";
import type { MemoryDriver, Reply } from "../adapter.js";
import type { Burst } from "../burst.js";
import { type Address, type Bytes, checkAddress, checkBytes } from "../bytes.js";
import type { BusMonitor, Place } from "../monitor.js";
import type { BusOptions } from "../options.js";
import { type PaceOptions, Player } from "../player.js";
import { type BusHandler, type ErrorResponse, ERRORS, Space } from "./space.js";

/** A number of cycles, or the bounds of a random one. */
export type Latency = number | { readonly min: number; readonly max: number };

export interface BusMemoryOptions extends BusOptions, PaceOptions {
  /** The cycles by which each response is later than it could be. On AXI, a range lets ids overtake each other. */
  readonly latency?: Latency;
  /** On AXI4, lets the beats of reads with different ids alternate. */
  readonly interleave?: boolean;
  /** Another memory, whose bytes and ranges this one is a second port to. */
  readonly sharing?: BusMemory;
}

/** Answers a design's transfers from a sparse memory, which is 0 until it is written. */
export interface BusMemory extends BusMonitor {
  /** Takes no time, and goes past the ranges of `refuse` and `handle`. So does `peek`. */
  load(address: Address, bytes: Bytes): void;
  peek(address: Address, length: number): Uint8Array;
  /** Answers these bytes with an error, by default SLVERR. Returns a function that undoes that. */
  refuse(address: Address, length: number | bigint, response?: ErrorResponse): () => void;
  /** Hands the accesses to these bytes to `handler`. A later range hides an earlier one. */
  handle(address: Address, length: number | bigint, handler: BusHandler): () => void;
  /** As the options. */
  gaps: Pauses;
  backPressure: Pauses;
  latency: Latency;
}

export class Memory extends Player implements BusMemory {
  protected readonly driver: MemoryDriver;
  private readonly space: Space;
  private delays: Latency = 0;

  constructor(place: Place, options: BusMemoryOptions) {
    super(place, options, "memory", ["latency", "interleave", "sharing"]);
    const { sharing } = options;
    if (sharing !== undefined && !(sharing instanceof Memory)) {
      throw new TypeError(`The sharing option is what another tb.busMemory() gave, not ${show(sharing)}.`);
    }
    this.space = sharing?.space ?? new Space();
    this.driver = this.protocol.memory(this.watch, {
      ...this.pacing,
      ledger: this.ledger,
      serve: (burst) => this.serve(burst),
      delay: () =>
        typeof this.delays === "number" ? this.delays : this.random.range(this.delays.min, this.delays.max),
      interleave: checkFlag("The interleave option", options.interleave ?? false),
    });
    this.checkStalls(this.backPressure);
    this.latency = options.latency ?? 0;
  }

  get latency(): Latency {
    return this.delays;
  }

  set latency(latency: Latency) {
    const { noLatency } = this.driver;
    if (noLatency !== undefined && latency !== 0) {
      throw new TypeError(`There can be no latency on ${this.label}: ${noLatency}.`);
    }
    if (typeof latency !== "object") {
      this.delays = checkCount("The latency", latency, 0);
    } else {
      checkOptions("A range of latencies", latency, ["min", "max"]);
      const min = checkCount("The least latency", latency.min, 0);
      this.delays = Object.freeze({ min, max: checkCount("The greatest latency", latency.max, min) });
    }
  }

  load(address: Address, bytes: Bytes): void {
    const data = checkBytes("load()", bytes);
    this.space.store.load(checkAddress("load()", address, data.length), data);
  }

  peek(address: Address, length: number): Uint8Array {
    checkCount("The length of peek()", length, 0);
    return this.space.store.peek(checkAddress("peek()", address, length), length);
  }

  refuse(address: Address, length: number | bigint, response: ErrorResponse = "SLVERR"): () => void {
    if (!ERRORS.includes(response))
      throw new RangeError(`An error is one of ${ERRORS.join(", ")}, not ${show(response)}.`);
    return this.addRange("refuse()", address, length, () => response);
  }

  handle(address: Address, length: number | bigint, handler: BusHandler): () => void {
    checkFunction("The handler of handle()", handler);
    return this.addRange("handle()", address, length, handler);
  }

  protected override requested(burst: Burst): void {
    this.driver.requested?.(burst);
  }

  protected override checkStalls(pauses: Pauses): void {
    const { noStalls } = this.driver;
    if (noStalls === undefined || pauses === 0) return;
    throw new TypeError(`There can be no back-pressure on ${this.label}: ${noStalls}.`);
  }

  private addRange(owner: string, address: Address, length: number | bigint, handler: BusHandler): () => void {
    if (typeof length !== "bigint" || length < 1n) checkCount(`The length of ${owner}`, length as number, 1);
    const start = checkAddress(owner, address, length);
    return this.space.add({ start, end: start + BigInt(length), handler });
  }

  private serve(burst: Burst): Reply {
    const reply = this.space.serve(burst, this.watch.layout.allLanes);
    for (const response of reply.responses) {
      if (response === "OKAY") continue;
      const wire = this.watch.errorWire(burst.write, response);
      const reason = this.protocol.errors[response] === undefined ? "such response" : `${wire.name} port`;
      if (wire.present && this.protocol.errors[response] !== undefined) continue;
      const problem = `The memory would answer ${burst.describe()} with ${response}, but ${this.label} has no ${reason}.`;
      throw new CheckError(problem, this.kit.kernel.now);
    }
    return reply;
  }
}
