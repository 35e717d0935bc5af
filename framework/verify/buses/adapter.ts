import type { Burst, BusResponse } from "./burst.js";
import type { Layout } from "./layout.js";
import type { Ledger } from "./ledger.js";
import type { Roles, Site } from "./wires/binding.js";
import type { Wire } from "./wires/wire.js";

/** The options that only some protocols have. */
export interface ProtocolOptions {
  /** Avalon-MM with no `readdatavalid`: the cycles from the edge that takes a read to the one with its data. */
  readonly readLatency?: number;
  /** Avalon-MM with no `waitrequest`: the extra cycles for which a read is held. 1 if nothing else times a read. */
  readonly readWaitTime?: number;
  /** The same for a write. */
  readonly writeWaitTime?: number;
  /** Wishbone: by default, whether there is a `stall` port. */
  readonly pipelined?: boolean;
}

/** What an adapter is made from. */
export interface Setting extends Site, ProtocolOptions {
  readonly ledger: Ledger;
  readonly wordAddressed?: boolean;
}

/** All that differs between protocols. */
export interface Protocol<W extends Watch = Watch> {
  readonly title: string;
  readonly roles: Roles;
  readonly options: readonly (keyof ProtocolOptions)[];
  /** The error responses that it has, each with its own name for it. */
  readonly errors: Readonly<Partial<Record<BusResponse, string>>>;
  watch(setting: Setting): W;
  host(watch: W, side: HostSide): HostDriver;
  memory(watch: W, side: MemorySide): MemoryDriver;
}

/** Reads the wires at each edge, checks the rules, and keeps the ledger. The drivers go by what it saw. */
export interface Watch {
  readonly wires: Readonly<Record<string, Wire>>;
  readonly layout: Layout;
  /** The wires that offer a request or a response. */
  readonly offers: readonly Wire[];
  /** While nothing is open and none of these changes, an edge has nothing to show. */
  readonly alarms: readonly Wire[];
  /** Those that the protocol wants low in a reset. */
  readonly idleInReset: readonly Wire[];
  sample(): void;
  /** At the first edge of a reset. */
  forget(): void;
  /** What an open burst waits for, such as "s_awready". */
  awaited(burst: Burst): string;
  /** The wire on which an error would be reported. It may be absent. */
  errorWire(write: boolean, response: BusResponse): Wire;
}

export interface Driver {
  /** After each edge outside a reset, once the watch has sampled it. */
  step(): void;
  /** Decides again whether the next edge takes an offer. `step` does so too. */
  pace?(): void;
  /** Drives the idle values, and forgets everything. */
  stop(): void;
}

export interface HostDriver extends Driver {
  /** Between edges, when there is something new to send. */
  offer(): void;
  /** Whether reads and writes have wires of their own, and need not wait for each other. */
  readonly duplex: boolean;
  /** The most beats that one command can carry of `whole`, from `address` on. */
  longest(whole: Burst, address: bigint): number;
}

export interface MemoryDriver extends Driver {
  /** At the edge that takes the last of a request, before anyone is told that it has ended. */
  requested?(burst: Burst): void;
  /** Why it cannot stall a request, or delay a response, if it cannot. */
  readonly noStalls?: string;
  readonly noLatency?: string;
}

/** Draws for one cycle. */
export interface Pacing {
  /** Whether to hold back what could be offered. */
  readonly gap: () => boolean;
  /** Whether to refuse what is offered. */
  readonly stall: () => boolean;
  /** Whether AXI's ready signals wait for valid. */
  readonly waitForValid: boolean;
}

/** A burst that a host is to send. */
export interface Planned extends Burst {
  /** Whether it is the last of its `read` or `write`. */
  readonly final: boolean;
}

export interface HostSide extends Pacing {
  /** The next burst to send. If the bus is not duplex, `write` makes no difference. */
  take(write: boolean): Planned | undefined;
  /** The same, unless this cycle is a gap. */
  takeUnlessGap(write: boolean): Planned | undefined;
}

/** A memory's answer to a burst. */
export interface Reply {
  readonly burst: Burst;
  /** A word for each beat of a read. */
  readonly data: readonly bigint[];
  /** One for each beat of a read, and one for a write. */
  readonly responses: readonly BusResponse[];
}

export interface MemorySide extends Pacing {
  readonly ledger: Ledger;
  /** Carries out a read, or a write that has all its data. */
  serve(burst: Burst): Reply;
  /** Draws the extra cycles before a response. */
  delay(): number;
  /** Whether the beats of AXI reads with different ids may alternate. */
  readonly interleave: boolean;
}
