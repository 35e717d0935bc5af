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
import { Lag } from "../../kernel/lag.js";
import type { Compiler } from "../compiler.js";
import { chooseTransport } from "./choose-transport.js";
import { Connection } from "./connection.js";
import { Lead } from "./lead.js";
import { createPorts, hidingExtras, type PortTable } from "./port-table.js";
import type { Program } from "./program.js";
import type { Replies } from "./replies.js";
import type { Requests } from "./requests.js";
import type { Transport } from "./transports/transport.js";

/** Runs one instance of RTL. Reads come from the ports' local copies. */
export class RtlBackend implements Backend, Follower {
  readonly ports: readonly Port[];
  readonly hierarchy: Hierarchy & Required<Pick<Hierarchy, "ports">>;
  readonly simulator: string;
  readonly fourState: boolean;
  layout: Layout;
  readonly follower: Follower = this;
  whileBlocked: (() => void) | undefined = undefined;
  private readonly table: PortTable;
  private readonly lag = new Lag(() => this.catchUpNow());
  private readonly connection: Connection;
  private readonly lead: Lead;
  private readonly requests: Requests;
  private readonly replies: Replies;
  private state: "stopped" | "running" | "finishing" | "closed" = "stopped";
  private holds = 0;

  /** `compiler` builds the transport's addon. */
  static async start(program: Program, compiler: Compiler, request: OpenRequest): Promise<RtlBackend> {
    const transport = await chooseTransport(compiler, program);
    const backend = new RtlBackend(program, transport, request);
    try {
      transport.start(program, request.waves);
      for (const port of backend.ports) if (port.value !== 0n) backend.requests.write(port, port.value as bigint);
      while (!backend.connection.awaitBatches(0)) await backend.ready();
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
    this.hierarchy = { members: program.table.members, ports: createPorts(program.table, this.lag) };
    this.ports = this.hierarchy.ports.slice(0, program.table.ports.length);
    this.layout = { traces: tracesOf(this.ports) };
    this.simulator = program.dialect.simulator;
    this.fourState = program.dialect.fourState;
    this.table = program.table;
    this.connection = new Connection(program, transport, this.hierarchy.ports, request);
    this.lead = new Lead(this.connection, this.lag);
    this.requests = this.connection.requests;
    this.replies = this.connection.replies;
  }

  get now(): number {
    return this.lag.isBehind ? this.replies.leadingAt : this.replies.now;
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
    this.lag.noteRead();
    this.replies.tell();
    action(this.now);
  }

  write(port: Port, value: Logic): void {
    this.requests.write(port, value);
    this.replies.noteWrite(port, value);
  }

  setClock(place: ClockPlace, timing: ClockTiming | undefined): void {
    this.lag.noteRead();
    this.lead.forecast.setClock(place, timing);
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
    if (port.direction === "output") this.lead.forecast.watchOutput(port);
    else if (this.lag.isBehind) return;
    this.requests.watch(port);
  }

  run(until: number, stopIfIdle: boolean, mayLead = false): Outcome {
    const { replies, connection } = this;
    if (this.state === "stopped") {
      if (connection.fault !== undefined) throw connection.fault.error;
      const foreseen = mayLead ? this.lead.run(until, stopIfIdle) : undefined;
      if (foreseen !== undefined) return foreseen;
      if (this.lag.isBehind && !this.lead.end()) return "busy";
      this.state = "running";
      this.requests.run(until, stopIfIdle);
      this.requests.flush();
    }
    if (!connection.awaitStop()) return "busy";
    const outcome = replies.outcome as Outcome;
    replies.outcome = undefined;
    this.state = "stopped";
    return outcome;
  }

  follow(until: number, mark: boolean): void {
    this.replies.trailing = true;
    this.requests.follow(until, mark);
  }

  endBatch(): void {
    this.connection.ask("sync");
  }

  keepUp(): boolean {
    return this.connection.keepUp();
  }

  finish(): boolean {
    const { connection } = this;
    if (connection.fault !== undefined) throw connection.fault.error;
    if (this.lag.isBehind && !this.lead.end()) return false;
    if (this.state === "running") connection.transport.interrupt();
    if (this.state !== "finishing") connection.ask("finish");
    this.state = "finishing";
    return connection.awaitBatches(0);
  }

  ready(): Promise<void> {
    return this.connection.transport.ready();
  }

  describeStall(): string | undefined {
    return this.connection.describeStall();
  }

  close(): Promise<void> {
    this.state = "closed";
    return this.connection.transport.close();
  }

  /** What it throws is thrown again by the next `run` or `finish`, so that no `catch` in the testbench can lose it. */
  private catchUpNow(): void {
    const { connection } = this;
    if (connection.fault !== undefined || this.state === "closed") return;
    try {
      while (!this.lead.end()) this.whileBlocked?.();
    } catch (error) {
      connection.fault = { error };
      throw error;
    }
  }
}
