import type { Observer, Outcome } from "../../kernel/backend.js";
import { fromHalves } from "../../kernel/bits.js";
import { SimulationError, unexpectedFinish } from "../../kernel/errors.js";
import { type Logic, logicOf } from "../../kernel/logic.js";
import type { Port } from "../../kernel/port.js";
import { faultOf } from "./faults.js";
import type { Dialect } from "./program.js";
import { OUTCOMES, PROTOCOL_VERSION, Reply, ValueFlag, WORD } from "./protocol.js";
import { UntoldWrites } from "./untold-writes.js";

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
  /** The simulator's VCD header. */
  header = "";
  /** The file and line of the `$finish`, once there has been one. */
  finishedAt: string | undefined = undefined;
  /** Whether nobody can be waiting for a `$finish`, which is then a fault. */
  trailing = false;
  /** The testbench's own time while it leads, and so has the clocks' values already. Otherwise -1. */
  leadingAt = -1;
  private readonly ports: readonly Port[];
  private readonly dialect: Dialect;
  private readonly words: Uint32Array;
  private readonly bytes: Buffer;
  private readonly print: (time: number, line: string) => void;
  /** The time at which the message starts, while the observer has yet to hear of it, and otherwise -1. */
  private untoldFrom = -1;
  private readonly untoldWrites = new UntoldWrites();
  private printed = { time: -1, text: "" };

  constructor(
    ports: readonly Port[],
    message: Uint32Array,
    print: (time: number, line: string) => void,
    dialect: Dialect,
  ) {
    this.dialect = dialect;
    this.ports = ports;
    this.words = message;
    this.bytes = Buffer.from(message.buffer);
    this.print = print;
  }

  /** Takes in the message that has just been received. It must stay where it is until `tell` has been called. */
  decode(): void {
    const { observer } = this;
    if (observer?.patient !== true) return this.walk(this.now, true, observer);
    this.untoldFrom = this.now;
    this.walk(this.now, true, undefined);
  }

  /** Passes on a write to an input. */
  noteWrite(port: Port, value: Logic): void {
    if (this.observer?.patient === true) this.untoldWrites.add(Math.max(this.now, this.leadingAt), port.index, value);
    else if (!this.trailing) this.observer?.change(this.now, port.index, value);
  }

  /** Brings a patient observer up to date. Done while the child works, that takes no time from the run. */
  tell(): void {
    const { observer, untoldFrom, untoldWrites } = this;
    this.untoldFrom = -1;
    if (untoldFrom >= 0) this.walk(untoldFrom, false, observer);
    if (observer !== undefined) untoldWrites.tell(observer, this.now);
  }

  /** Throws a fault at the present time, unless the observer finds an earlier one. */
  fail(message: string): never {
    this.tell();
    this.observer?.reached?.(this.now, true);
    throw new SimulationError(message, this.now);
  }

  /** Goes through the message, which starts at the time `now`. Only with `apply` does that change anything here. */
  private walk(now: number, apply: boolean, observer: Observer | undefined): void {
    const { words } = this;
    for (let at = 1, end = 1 + words[0]; at < end;) {
      const head = words[at++];
      const kind = head & 15;
      if ((head & 255) === Reply.value) {
        const port = this.ports[head >>> 8];
        const count = (port.width + 31) >> 5;
        const value = count > 2 ? this.wide(at + 1, count) : fromHalves(words[at + 1], count > 1 ? words[at + 2] : 0);
        if (apply && (this.leadingAt < 0 || port.direction === "output")) port.update(value, words[at]);
        observer?.change(now, port.index, value);
        at += 1 + count;
      } else if (kind === Reply.value) {
        const port = this.ports[head >>> 8];
        const count = (port.width + 31) >> 5;
        const planes = head & ValueFlag.unknown ? 2 : 1;
        const unknown = planes === 2 ? this.wide(at + 1 + count, count) : 0n;
        const logic = logicOf({ value: this.wide(at + 1, count), unknown }, port.width);
        if (apply) port.updateLogic(logic, words[at], (head & ValueFlag.drifted) !== 0);
        observer?.change(now, port.index, logic);
        at += 1 + planes * count;
      } else if (kind === Reply.time) {
        now = words[at] + words[at + 1] * WORD;
        if (apply) this.now = now;
        else this.untoldWrites.tell(observer as Observer, now - 1);
        at += 2;
      } else if (kind === Reply.stop) {
        if (apply) this.outcome = OUTCOMES[head >>> 4];
      } else if (kind === Reply.mark) {
        observer?.mark?.(now);
      } else {
        const size = kind === Reply.hello ? 0 : head >>> 8;
        if (kind === Reply.trace) observer?.internals(now, this.bytes, 4 * at, 4 * at + size);
        else if (apply) this.decodeRare(kind, head >>> 8, at);
        at += (size + 3) >> 2;
      }
    }
  }

  private wide(at: number, count: number): bigint {
    const { words } = this;
    let value = count % 2 === 1 ? fromHalves(words[at + --count], 0) : 0n;
    for (; count > 0; count -= 2) value = (value << 64n) | fromHalves(words[at + count - 2], words[at + count - 1]);
    return value;
  }

  private decodeRare(kind: number, operand: number, at: number): void {
    if (kind === Reply.synced) {
      this.synced++;
      this.observer?.reached?.(this.now, false);
      return;
    }
    if (kind === Reply.hello) {
      if (operand !== PROTOCOL_VERSION) this.fail(`The harness speaks protocol ${operand}, not ${PROTOCOL_VERSION}.`);
      return;
    }
    const text = this.bytes.toString("utf8", 4 * at, 4 * at + operand);
    if (kind === Reply.header) this.header += text;
    else if (kind === Reply.print) this.printLines(text.replaceAll(`${this.dialect.wrapper}.`, ""));
    else if (kind === Reply.finished) this.noteFinish(text);
    else if (kind === Reply.fault) {
      this.fail(
        this.dialect.describeFault(faultOf(text, this.printed.time === this.now ? this.printed.text : "", this.now)),
      );
    } else this.fail(`The harness sent a record of the unknown kind ${kind}.`);
  }

  private printLines(text: string): void {
    const earlier = this.printed.time === this.now ? this.printed.text.slice(-PRINTED_KEPT) : "";
    this.printed = { time: this.now, text: earlier + text };
    for (const line of text.replace(/\n$/, "").split("\n")) {
      if (!this.dialect.isNoise?.(line)) this.print(this.now, line);
    }
  }

  private noteFinish(place: string): void {
    this.finishedAt = place;
    if (this.trailing) this.fail(`The RTL called $finish in ${place}, and a co-simulation cannot go on without it.`);
    // The testbench leads only while nobody waits for this.
    if (this.now < this.leadingAt) this.fail(unexpectedFinish(place));
  }
}
