import type {
  Backend,
  ClockPlace,
  ClockTiming,
  Follower,
  Layout,
  Observer,
  OpenRequest,
  Outcome,
} from "../../kernel/backend.js";
import { tracesOf } from "../../kernel/backend.js";
import type { Logic } from "../../kernel/logic.js";
import { Port } from "../../kernel/port.js";
import type { Hierarchy } from "../../kernel/hierarchy.js";
import { formatTime } from "../../kernel/time.js";
import { createPorts, hidingExtras, type PortTable } from "./port-table.js";
import { Child } from "./child.js";
import type { Program } from "./program.js";
import { Replies } from "./replies.js";
import { Requests } from "./requests.js";
import type { Transport } from "./transport.js";

/** How many batches a trailing RTL may leave unanswered. */
const BATCHES_AHEAD = 4;
/** How many messages one call may decode before it lets others have a turn. */
const MESSAGES_PER_CALL = 8;
/** A running child gives a sign of life ten times a second, so one that is silent for this long is stuck. */
const SUSPICIOUS_SILENCE = 500;
const FATAL_SILENCE = 60_000;

/** Runs one instance of RTL in a child process. Reads come from the ports' local copies. */
export class RtlBackend implements Backend, Follower {
  readonly ports: readonly Port[];
  readonly hierarchy: Hierarchy & Required<Pick<Hierarchy, "ports">>;
  readonly simulator: string;
  readonly fourState: boolean;
  layout: Layout;
  readonly follower: Follower = this;
  private readonly table: PortTable;
  private readonly transport: Transport;
  private readonly child: Child;
  private readonly requests: Requests;
  private readonly replies: Replies;
  private state: "stopped" | "running" | "finishing" = "stopped";
  /** The value that `replies.synced` will have when all has been answered. */
  private syncs = 1;
  /** For how long the child has been waited for in vain, in milliseconds. */
  private silence = 0;
  private lastLook = 0;
  private holds = 0;

  static async start(program: Program, transport: Transport, request: OpenRequest): Promise<RtlBackend> {
    const backend = new RtlBackend(program, transport, request);
    try {
      while (!backend.catchUp(0)) await backend.ready();
    } catch (error) {
      await backend.close();
      throw error;
    }
    backend.layout = {
      ...backend.layout,
      internals: program.dialect.internalsOf(backend.replies.header, backend.ports),
    };
    return backend;
  }

  private constructor(program: Program, transport: Transport, request: OpenRequest) {
    this.hierarchy = { members: program.table.members, ports: createPorts(program.table) };
    this.ports = this.hierarchy.ports.slice(0, program.table.ports.length);
    this.layout = { traces: tracesOf(this.ports) };
    this.simulator = program.dialect.simulator;
    this.fourState = program.dialect.fourState;
    this.table = program.table;
    this.transport = transport;
    this.requests = new Requests(transport);
    this.replies = new Replies(this.hierarchy.ports, transport.incoming, request.print, program.dialect);
    this.child = new Child(program, request.waves, transport);
    for (const port of this.ports) if (port.value !== 0n) this.requests.write(port, port.value as bigint);
  }

  get now(): number {
    return this.replies.now;
  }

  get finishedAt(): string | undefined {
    return this.replies.finishedAt;
  }

  observe(observer: Observer): void {
    this.replies.observer = hidingExtras(observer, this.table);
    this.requests.simple("observe");
    for (const port of this.ports) if (port.direction === "input") observer.change(0, port.index, port.value);
  }

  inOrder(action: (time: number) => void): void {
    this.replies.tell();
    action(this.now);
  }

  write(port: Port, value: Logic): void {
    this.requests.write(port, value);
    this.replies.noteWrite(port, value);
  }

  setClock(place: ClockPlace, timing: ClockTiming | undefined): void {
    this.requests.clock(place, timing);
  }

  holdAssertions(): () => void {
    if (this.table.holdsAssertions !== true)
      throw new TypeError(`Assertions cannot be held off under ${this.simulator}.`);
    const pin = new Port({ name: "", direction: "input", width: 1, signed: false }, this.hierarchy.ports.length, 0n);
    const count = (step: number): void => {
      this.holds += step;
      if (this.state === "stopped") this.requests.write(pin, this.holds > 0 ? 1n : 0n);
    };
    count(1);
    let isHeld = true;
    return () => {
      if (isHeld) count(-1);
      isHeld = false;
    };
  }

  watch(port: Port): void {
    this.requests.watch(port);
  }

  run(until: number, stopIfIdle: boolean): Outcome {
    const { replies } = this;
    if (this.state === "stopped") {
      this.state = "running";
      this.requests.run(until, stopIfIdle);
      this.requests.flush();
    }
    for (let count = 0; replies.outcome === undefined; count++) {
      if (count === MESSAGES_PER_CALL || !this.receive(true)) return "busy";
    }
    const { outcome } = replies;
    replies.outcome = undefined;
    this.state = "stopped";
    return outcome;
  }

  follow(until: number, mark: boolean): void {
    this.replies.trailing = true;
    this.requests.follow(until, mark);
  }

  endBatch(): void {
    this.ask("sync");
  }

  keepUp(): boolean {
    while (this.replies.synced < this.syncs && this.receive(false));
    return this.catchUp(BATCHES_AHEAD - 1);
  }

  finish(): boolean {
    if (this.state === "running") this.child.interrupt();
    if (this.state !== "finishing") this.ask("finish");
    this.state = "finishing";
    return this.catchUp(0);
  }

  ready(): Promise<void> {
    return this.transport.ready();
  }

  describeStall(): string | undefined {
    return this.silence > SUSPICIOUS_SILENCE ? this.stalled() : undefined;
  }

  async close(): Promise<void> {
    this.transport.close();
    await this.child.kill();
  }

  private ask(kind: "sync" | "finish"): void {
    this.syncs++;
    this.requests.simple(kind);
    this.requests.flush();
  }

  /** Returns whether at most `allowed` batches are unanswered. */
  private catchUp(allowed: number): boolean {
    for (let count = 0; this.syncs - this.replies.synced > allowed; count++) {
      if (count === MESSAGES_PER_CALL || !this.receive(true)) return false;
    }
    return true;
  }

  private receive(wait: boolean): boolean {
    this.replies.tell();
    if (this.transport.receive(wait)) {
      this.silence = 0;
      this.replies.decode();
      return true;
    }
    if (this.child.ending !== undefined) {
      const { ending, lastWords } = this.child;
      this.replies.fail(
        `The RTL's process ${ending} at or after ${formatTime(this.now)}.${lastWords && `\n${lastWords}`}`,
      );
    }
    if (wait) this.countSilence();
    return false;
  }

  /** A long gap between two looks is this process's own doing, such as a stop in a debugger, and does not count. */
  private countSilence(): void {
    const now = performance.now();
    this.silence += this.silence === 0 ? 1 : Math.min(now - this.lastLook, SUSPICIOUS_SILENCE / 2);
    this.lastLook = now;
    if (this.silence > FATAL_SILENCE) this.replies.fail(this.stalled());
  }

  private stalled(): string {
    const since = `for ${(this.silence / 1000).toFixed(1)}s of wall time, at or after ${formatTime(this.now)}`;
    return `The RTL has stopped answering ${since}. It may be in an endless loop that takes no simulated time.`;
  }
}
