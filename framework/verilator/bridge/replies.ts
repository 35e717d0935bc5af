import type { Observer, Outcome } from "../../kernel/backend.js";
import { fromHalves } from "../../kernel/bits.js";
import { SimulationError } from "../../kernel/errors.js";
import type { Port } from "../../kernel/port.js";
import { WRAPPER } from "../wrap/wrapper.js";
import { describeFault } from "./faults.js";
import { OUTCOMES, PROTOCOL_VERSION, Reply, WORD } from "./protocol.js";

/** How much of an instant's printed text is kept, to explain a fault in it. */
const PRINTED_KEPT = 1 << 16;

/** Decodes the child's messages into the ports and the observer, and throws the faults that they report. */
export class Replies {
  now = 0;
  observer: Observer | undefined = undefined;
  /** Set by a `stop` record, and cleared by whoever takes it. */
  outcome: Outcome | undefined = undefined;
  /** How many `sync` and `finish` requests have been answered. The child's greeting counts as one. */
  synced = 0;
  /** Verilator's VCD header. */
  header = "";
  /** The file and line of the `$finish`, once there has been one. */
  finishedAt: string | undefined = undefined;
  /** Whether nobody can be waiting for a `$finish`, which is then a fault. */
  trailing = false;
  private readonly ports: readonly Port[];
  private readonly words: Uint32Array;
  private readonly bytes: Buffer;
  private readonly print: (time: number, line: string) => void;
  private printed = { time: -1, text: "" };

  constructor(ports: readonly Port[], message: Uint32Array, print: (time: number, line: string) => void) {
    this.ports = ports;
    this.words = message;
    this.bytes = Buffer.from(message.buffer);
    this.print = print;
  }

  decode(): void {
    const { words } = this;
    for (let at = 1, end = 1 + words[0]; at < end;) {
      const head = words[at++];
      const kind = head & 15;
      if (kind === Reply.value) {
        const port = this.ports[head >>> 8];
        const count = (port.width + 31) >> 5;
        const value = count > 2 ? this.wide(at + 1, count) : fromHalves(words[at + 1], count > 1 ? words[at + 2] : 0);
        port.update(value, words[at]);
        this.observer?.change(this.now, port.index, value);
        at += 1 + count;
      } else if (kind === Reply.time) {
        this.now = words[at] + words[at + 1] * WORD;
        at += 2;
      } else if (kind === Reply.stop) {
        this.outcome = OUTCOMES[head >>> 4];
      } else if (kind === Reply.trace) {
        this.observer?.internals(this.now, this.bytes, 4 * at, 4 * at + (head >>> 8));
        at += ((head >>> 8) + 3) >> 2;
      } else if (kind === Reply.mark) {
        this.observer?.mark?.(this.now);
      } else {
        at += this.decodeRare(kind, head >>> 8, at);
      }
    }
  }

  /** Throws a fault at the present time, unless the observer finds an earlier one. */
  fail(message: string): never {
    this.observer?.reached?.(this.now, true);
    throw new SimulationError(message, this.now);
  }

  private wide(at: number, count: number): bigint {
    const { words } = this;
    let value = count % 2 === 1 ? fromHalves(words[at + --count], 0) : 0n;
    for (; count > 0; count -= 2) value = (value << 64n) | fromHalves(words[at + count - 2], words[at + count - 1]);
    return value;
  }

  /** Returns how many further words the record took. */
  private decodeRare(kind: number, operand: number, at: number): number {
    if (kind === Reply.synced) {
      this.synced++;
      this.observer?.reached?.(this.now, false);
      return 0;
    }
    if (kind === Reply.hello) {
      if (operand !== PROTOCOL_VERSION) this.fail(`The harness speaks protocol ${operand}, not ${PROTOCOL_VERSION}.`);
      return 0;
    }
    const text = this.bytes.toString("utf8", 4 * at, 4 * at + operand);
    if (kind === Reply.header) this.header += text;
    else if (kind === Reply.print) this.printLines(text.replaceAll(`${WRAPPER}.`, ""));
    else if (kind === Reply.finished) this.noteFinish(text);
    else if (kind === Reply.fault) {
      this.fail(describeFault(text, this.printed.time === this.now ? this.printed.text : "", this.now));
    } else this.fail(`The harness sent a record of the unknown kind ${kind}.`);
    return (operand + 3) >> 2;
  }

  private printLines(text: string): void {
    const earlier = this.printed.time === this.now ? this.printed.text.slice(-PRINTED_KEPT) : "";
    this.printed = { time: this.now, text: earlier + text };
    for (const line of text.replace(/\n$/, "").split("\n")) this.print(this.now, line);
  }

  private noteFinish(place: string): void {
    this.finishedAt = place;
    if (this.trailing) this.fail(`The RTL called $finish in ${place}, and a co-simulation cannot go on without it.`);
  }
}
