import { createRequire } from "node:module";
import { setImmediate } from "node:timers/promises";
import { newMessage } from "./protocol.js";
import type { Transport } from "./transport.js";

/** What native/addon.cpp gives. Its functions work on the two messages that it was opened with. */
interface Link {
  readonly file: number;
  /** Zeroes the length of the outgoing message if there was room for it. */
  send(): void;
  /** These two zero the length of the incoming message if there was none. */
  poll(): void;
  wait(): void;
  release(): void;
}

interface Addon {
  open(outgoing: Uint32Array, incoming: Uint32Array): Link | undefined;
}

/** The fast transport: rings in shared memory, with a bounded spin and then a blocking wait. */
export class SharedTransport implements Transport {
  readonly kind = "shared";
  readonly childFile: number;
  readonly outgoing = newMessage();
  readonly incoming = newMessage();
  private link: Link | undefined;
  /** Messages that found the ring full. */
  private readonly overflow: Uint32Array[] = [];

  /** Throws if the addon cannot be loaded, or the system refuses the memory. */
  constructor(addonPath: string) {
    this.link = (createRequire(import.meta.url)(addonPath) as Addon).open(this.outgoing, this.incoming);
    if (this.link === undefined) throw new Error("The system refused to share memory.");
    this.childFile = this.link.file;
  }

  connect(): void {
    // The child maps the file by itself.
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
    return this.incoming[0] !== 0;
  }

  ready(): Promise<void> {
    return setImmediate();
  }

  close(): void {
    this.link?.release();
    this.link = undefined;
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
