import type { Outcome } from "../../kernel/backend.js";
import type { Lag } from "../../kernel/lag.js";
import type { Connection } from "./connection.js";
import { Forecast } from "./forecast.js";

/** After so many runs in a row whose results nobody has read, the next is likely to be another. */
const UNREAD_RUNS = 8;
const RUNS_PER_BATCH = 256;

/** Lets the testbench go on without waiting for the RTL, for as long as it only writes, and waits on clocks and timers. */
export class Lead {
  readonly forecast = new Forecast();
  private readonly connection: Connection;
  private readonly lag: Lag;
  private unreadRuns = 0;
  private batched = 0;
  private isEnding = false;

  constructor(connection: Connection, lag: Lag) {
    this.connection = connection;
    this.lag = lag;
  }

  /** As `Backend.run`, or nothing if the RTL must be waited for. */
  run(until: number, stopIfIdle: boolean): Outcome | undefined {
    const { lag, forecast, connection } = this;
    if (lag.wasRead) this.unreadRuns = 0;
    lag.wasRead = false;
    if (this.unreadRuns < UNREAD_RUNS) return void this.unreadRuns++;
    const { replies, requests } = connection;
    if (this.isEnding || replies.finishedAt !== undefined || !connection.transport.canBlock) return undefined;
    if (!lag.isBehind) forecast.resume(replies.now);
    const stop = forecast.stopOf(Math.max(replies.now, replies.leadingAt), until, stopIfIdle);
    if (stop < 0) return undefined;
    if (this.batched >= RUNS_PER_BATCH) {
      if (!connection.keepUp()) return "busy";
      connection.ask("sync");
      this.batched = 0;
      // The answers may have brought a `$finish`.
      return this.run(until, stopIfIdle);
    }
    this.batched++;
    requests.catchUp(stop, forecast.isEarly);
    lag.isBehind = true;
    replies.leadingAt = stop;
    forecast.advance(stop);
    return forecast.isEarly ? "edge" : "settled";
  }

  /** Waits for the RTL to catch up. Returns false if it is to be called again. */
  end(): boolean {
    const { connection } = this;
    const { replies, requests } = connection;
    if (!this.isEnding) {
      this.isEnding = true;
      requests.simple("report");
      requests.flush();
    }
    if (!connection.awaitStop()) return false;
    replies.outcome = undefined;
    replies.leadingAt = -1;
    this.isEnding = this.lag.isBehind = false;
    this.batched = 0;
    // The RTL has not counted the edges.
    for (const port of this.forecast.clockPorts) requests.watch(port);
    return true;
  }
}
