import { setImmediate } from "node:timers/promises";
import type { Program } from "../program.js";
import { newMessage } from "../protocol.js";
import type { Addon, Link } from "./addon.js";
import { Child } from "./child.js";
import type { Transport } from "./transport.js";

/** A child process, reached through the addon: over rings in shared memory, or over a socket. */
export class AddonTransport implements Transport {
  readonly outgoing = newMessage();
  readonly incoming = newMessage();
  readonly canBlock = true;
  private readonly addon: Addon;
  private readonly kind: "shared" | "pipe";
  private link: Link | undefined;
  private child: Child | undefined = undefined;
  private hasAnswered = false;
  /** Messages that found no room. */
  private readonly overflow: Uint32Array[] = [];

  /** Throws if the system refuses. */
  constructor(addon: Addon, kind: "shared" | "pipe") {
    this.addon = addon;
    this.kind = kind;
    this.link = addon[kind](this.outgoing, this.incoming);
  }

  start(program: Program, waves: boolean): void {
    this.child = new Child(program, waves, this.kind, (this.link as Link).file);
  }

  send(): void {
    if (this.overflow.length === 0) this.link?.send();
    if (this.outgoing[0] !== 0) this.overflow.push(this.outgoing.slice(0, 1 + this.outgoing[0]));
  }

  receive(wait: boolean): boolean {
    if (this.link === undefined) return false;
    if (this.overflow.length > 0) this.sendOverflow(this.link);
    if (wait) this.link.wait();
    else this.link.poll();
    return this.incoming[0] !== 0 && (this.hasAnswered = true);
  }

  ready(): Promise<void> {
    return setImmediate();
  }

  interrupt(): void {
    this.child?.interrupt();
  }

  /** A child that dies as it starts is left to Node, which first hears out what it printed. */
  ending(): ReturnType<Transport["ending"]> {
    return this.child?.ending(this.hasAnswered ? (process) => this.addon.endingOf(process) : undefined);
  }

  async close(): Promise<void> {
    this.link?.release();
    this.link = undefined;
    await this.child?.kill();
  }

  private sendOverflow(link: Link): void {
    const unfinished = this.outgoing.slice();
    for (; this.overflow.length > 0; this.overflow.shift()) {
      this.outgoing.set(this.overflow[0]);
      link.send();
      if (this.outgoing[0] !== 0) break;
    }
    this.outgoing.set(unfinished);
  }
}
