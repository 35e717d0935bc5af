import type { Duplex } from "node:stream";
import { setImmediate } from "node:timers/promises";
import type { Program } from "../program.js";
import { newMessage } from "../protocol.js";
import { Child } from "./child.js";
import type { Transport } from "./transport.js";

const PATIENCE_MILLISECONDS = 50;

/** The pipe, where there is no addon. Reading on demand holds the child back when it is the faster one. */
export class StreamTransport implements Transport {
  readonly outgoing = newMessage();
  readonly incoming = newMessage();
  readonly canBlock = false;
  private child: Child | undefined = undefined;
  private socket: Duplex | undefined = undefined;
  private unread: Buffer = Buffer.alloc(0);
  private starved = false;
  private onData: (() => void) | undefined = undefined;

  start(program: Program, waves: boolean): void {
    this.child = new Child(program, waves, "pipe", "pipe");
    const socket = (this.socket = this.child.socket);
    // A broken pipe means that the child has died, which is reported with its cause.
    socket?.on("error", () => undefined);
    socket?.on("data", (chunk: Buffer) => {
      this.unread = this.unread.length === 0 ? chunk : Buffer.concat([this.unread, chunk]);
      if (this.unread.length > 4 * this.incoming.byteLength) socket.pause();
      this.starved = false;
      this.onData?.();
    });
  }

  send(): void {
    this.socket?.write(Buffer.from(this.outgoing.slice(0, 1 + this.outgoing[0]).buffer));
  }

  receive(): boolean {
    const size = this.unread.length < 4 ? Infinity : 4 + 4 * this.unread.readUInt32LE();
    this.starved = size > this.unread.length;
    if (this.starved) {
      this.socket?.resume();
      return false;
    }
    this.unread.copy(new Uint8Array(this.incoming.buffer), 0, 0, size);
    this.unread = this.unread.subarray(size);
    return true;
  }

  ready(): Promise<void> {
    if (!this.starved) return setImmediate();
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, PATIENCE_MILLISECONDS);
      this.onData = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  interrupt(): void {
    this.child?.interrupt();
  }

  ending(): ReturnType<Transport["ending"]> {
    return this.child?.ending();
  }

  async close(): Promise<void> {
    this.socket?.destroy();
    await this.child?.kill();
  }
}
