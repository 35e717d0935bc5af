import type { ClockPlace, ClockTiming } from "../../kernel/backend.js";
import { toHalves } from "../../kernel/bits.js";
import { type Logic, planesOf } from "../../kernel/logic.js";
import type { Port } from "../../kernel/port.js";
import { MESSAGE_WORDS, Request, WORD } from "./protocol.js";
import type { Transport } from "./transports/transport.js";

/** Encodes requests. They go out at `flush`, or when a message is full. */
export class Requests {
  private readonly transport: Transport;
  private readonly words: Uint32Array;
  private end = 1;

  constructor(transport: Transport) {
    this.transport = transport;
    this.words = transport.outgoing;
  }

  write({ index, width }: Port, logic: Logic): void {
    const count = (width + 31) >> 5;
    if (typeof logic === "bigint") return this.putWords(this.begin(Request.write, false, index, count), count, logic);
    const { value, unknown } = planesOf(logic);
    const at = this.begin(Request.write, true, index, 2 * count);
    this.putWords(at, count, value);
    this.putWords(at + count, count, unknown);
  }

  clock({ port, bit, echo }: ClockPlace, timing: ClockTiming | undefined): void {
    const at = this.begin(Request.clock, false, port.index, 11);
    this.words.set([port.width, bit, echo.index], at);
    this.put64(at + 3, timing?.firstRise ?? 0);
    this.put64(at + 5, timing?.high ?? 0);
    this.put64(at + 7, timing?.low ?? 0);
    this.put64(at + 9, (timing?.fraction ?? 0) * 2 ** 53);
  }

  watch({ index, due, changes, early }: Port): void {
    this.put64(this.begin(Request.watch, early, index, 2), due === Infinity ? 0 : due - changes);
  }

  run(until: number, stopIfIdle: boolean): void {
    this.put64(this.begin(Request.run, stopIfIdle, 0, 2), until);
  }

  follow(until: number, mark: boolean): void {
    this.put64(this.begin(Request.follow, mark, 0, 2), until);
  }

  catchUp(until: number, beforeReaction: boolean): void {
    this.put64(this.begin(Request.catchUp, beforeReaction, 0, 2), until);
  }

  simple(kind: "observe" | "sync" | "finish" | "report"): void {
    this.begin(Request[kind], false, 0, 0);
  }

  flush(): void {
    this.words[0] = this.end - 1;
    this.end = 1;
    this.transport.send();
  }

  /** Starts a record, and returns where its `count` further words go. */
  private begin(kind: number, flag: boolean, port: number, count: number): number {
    if (this.end + count > MESSAGE_WORDS) this.flush();
    const at = this.end;
    this.words[at] = kind | (flag ? 16 : 0) | (port << 8);
    this.end = at + 1 + count;
    return at + 1;
  }

  private putWords(at: number, count: number, value: bigint): void {
    for (let word = 0; word < count; word += 2) {
      if (word > 0) value >>= 64n;
      const halves = toHalves(value);
      this.words[at + word] = halves[0];
      if (word + 1 < count) this.words[at + word + 1] = halves[1];
    }
  }

  private put64(at: number, number: number): void {
    this.words[at] = number;
    this.words[at + 1] = number / WORD;
  }
}
