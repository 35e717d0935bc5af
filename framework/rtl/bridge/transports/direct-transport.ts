import { randomUUID } from "node:crypto";
import { copyFileSync, rmSync } from "node:fs";
import process from "node:process";
import { setImmediate } from "node:timers/promises";
import type { Program } from "../program.js";
import { newMessage } from "../protocol.js";
import type { Addon, DirectLink } from "./addon.js";
import { argumentsOf, type Transport } from "./transport.js";

/** A design that is built as a library, and runs in Node's own thread whenever it is sent or asked something. */
export class DirectTransport implements Transport {
  readonly outgoing = newMessage();
  readonly incoming = newMessage();
  readonly canBlock = true;
  private readonly addon: Addon;
  private link: DirectLink | undefined = undefined;
  private cwd = "";

  constructor(addon: Addon) {
    this.addon = addon;
  }

  /** A copy of its own gives the instance fresh static variables, in Verilator's runtime and in the user's C code. */
  start(program: Program, waves: boolean): void {
    const { executable, beforeOpen = () => undefined } = program;
    const copy = `${executable}.${randomUUID()}`;
    const words = [executable, ...argumentsOf(program, "direct", waves)].map((word) => `${word}\0`).join("");
    this.cwd = program.cwd;
    copyFileSync(executable, copy);
    try {
      this.link = this.inItsFolder(() => this.addon.direct(this.outgoing, this.incoming, copy, words, beforeOpen));
    } finally {
      rmSync(copy, { force: true });
    }
  }

  send(): void {
    if (process.cwd() === this.cwd) this.link?.send();
    else this.inItsFolder(() => this.link?.send());
  }

  receive(): boolean {
    if (this.link === undefined) return false;
    if (process.cwd() === this.cwd) this.link.poll();
    else this.inItsFolder(() => this.link?.poll());
    return this.incoming[0] !== 0;
  }

  ready(): Promise<void> {
    return setImmediate();
  }

  interrupt(): void {
    this.link?.interrupt();
  }

  ending(): undefined {
    return undefined;
  }

  close(): Promise<void> {
    this.link?.release();
    this.link = undefined;
    return Promise.resolve();
  }

  /** The design's relative paths start where a child process would have run. */
  private inItsFolder<T>(action: () => T): T {
    const before = process.cwd();
    process.chdir(this.cwd);
    try {
      return action();
    } finally {
      process.chdir(before);
    }
  }
}
