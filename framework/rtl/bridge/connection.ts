import type { OpenRequest } from "../../kernel/backend.js";
import type { Port } from "../../kernel/port.js";
import { formatTime } from "../../kernel/time.js";
import type { Program } from "./program.js";
import { Replies } from "./replies.js";
import { Requests } from "./requests.js";
import type { Transport } from "./transports/transport.js";

/** How many batches an RTL that trails may leave unanswered. */
const BATCHES_AHEAD = 4;
/** How many messages one call may decode before it lets others have a turn. */
const MESSAGES_PER_CALL = 8;
/** A running child gives a sign of life ten times a second, so one that is silent for this long is stuck. */
const SUSPICIOUS_SILENCE = 500;
const FATAL_SILENCE = 60_000;

/** The talk with one instance of the RTL. A method that waits returns false if it is to be called again. */
export class Connection {
  readonly transport: Transport;
  readonly requests: Requests;
  readonly replies: Replies;
  /** What has ended the talk, boxed because anything can be thrown. */
  fault: { readonly error: unknown } | undefined = undefined;
  /** The value that `replies.synced` will have when all has been answered. */
  private syncs = 1;
  /** For how long the child has been waited for in vain, in milliseconds. */
  private silence = 0;
  private lastLook = 0;

  constructor(program: Program, transport: Transport, ports: readonly Port[], { print }: OpenRequest) {
    this.transport = transport;
    this.requests = new Requests(transport);
    this.replies = new Replies(ports, transport.incoming, print, program.dialect);
  }

  /** Ends a batch with a request that will be answered. */
  ask(kind: "sync" | "finish"): void {
    this.syncs++;
    this.requests.simple(kind);
    this.requests.flush();
  }

  /** Takes in the answers so far, and waits until there is room for another batch. */
  keepUp(): boolean {
    while (this.replies.synced < this.syncs && this.receive(false));
    return this.awaitBatches(BATCHES_AHEAD - 1);
  }

  /** Until at most `allowed` batches are unanswered. */
  awaitBatches(allowed: number): boolean {
    for (let count = 0; this.syncs - this.replies.synced > allowed; count++) {
      if (count === MESSAGES_PER_CALL || !this.receive(true)) return false;
    }
    return true;
  }

  /** Until `replies` has an outcome. */
  awaitStop(): boolean {
    for (let count = 0; this.replies.outcome === undefined; count++) {
      if (count === MESSAGES_PER_CALL || !this.receive(true)) return false;
    }
    return true;
  }

  describeStall(): string | undefined {
    if (this.silence <= SUSPICIOUS_SILENCE) return undefined;
    const since = `for ${(this.silence / 1000).toFixed(1)}s of wall time, at or after ${formatTime(this.replies.now)}`;
    return `The RTL has stopped answering ${since}. It may be in an endless loop that takes no simulated time.`;
  }

  private receive(wait: boolean): boolean {
    try {
      this.replies.tell();
      const hasCome = this.transport.receive(wait) || this.receiveLast(wait);
      if (hasCome) {
        this.silence = 0;
        this.replies.decode();
      }
      return hasCome;
    } catch (error) {
      this.fault = { error };
      throw error;
    }
  }

  /** Looks into why nothing has come. A process may have ended just after a last message. */
  private receiveLast(waited: boolean): boolean {
    const ending = waited ? this.transport.ending() : undefined;
    if (ending !== undefined) {
      if (this.transport.receive(false)) return true;
      const { how, lastWords } = ending;
      const time = formatTime(this.replies.now);
      this.replies.fail(`The RTL's process ${how} at or after ${time}.${lastWords && `\n${lastWords}`}`);
    }
    if (waited) this.countSilence();
    return false;
  }

  /** A long gap between two looks is this process's own doing, such as a stop in a debugger, and does not count. */
  private countSilence(): void {
    const now = performance.now();
    this.silence += this.silence === 0 ? 1 : Math.min(now - this.lastLook, SUSPICIOUS_SILENCE / 2);
    this.lastLook = now;
    if (this.silence > FATAL_SILENCE) this.replies.fail(this.describeStall() as string);
  }
}
