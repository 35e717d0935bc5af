import { checkCount } from "../../arguments.js";
import { Deque } from "../../deque.js";
import type { Call } from "./call.js";
import type { Piece } from "./plan.js";

/** A host's calls that are not over. It hands their pieces to the driver, first come, first served. */
export class Backlog {
  /** Oldest first. */
  readonly calls = new Set<Call>();
  private readonly duplex: boolean;
  private readonly maxInFlight: number;
  /** The calls with pieces left: for reads and for writes, or all in the first. */
  private lines = [new Deque<Call>(), new Deque<Call>()];
  /** The pieces that the driver has and no edge has shown yet: reads, and writes. */
  private unseen = [new Deque<Piece>(), new Deque<Piece>()];
  private inFlight = 0;

  constructor(duplex: boolean, maxInFlight: number | undefined) {
    this.duplex = duplex;
    this.maxInFlight = maxInFlight === undefined ? Infinity : checkCount("The maxInFlight option", maxInFlight, 1);
  }

  /** Returns whether the call is next in line. */
  add(call: Call): boolean {
    if (call.pieces.length === 0) {
      call.finish();
      return false;
    }
    const line = this.lineFor(call.write);
    call.state = "lined up";
    this.calls.add(call);
    line.push(call);
    return line.size === 1;
  }

  remove(call: Call): void {
    call.state = "withdrawn";
    this.calls.delete(call);
    this.lineFor(call.write).remove(call);
  }

  has(write: boolean): boolean {
    return this.lineFor(write).size > 0 && this.inFlight < this.maxInFlight;
  }

  take(write: boolean): Piece | undefined {
    if (!this.has(write)) return undefined;
    const line = this.lineFor(write);
    const call = line.first as Call;
    const piece = call.pieces[call.issued++];
    if (piece.final) line.shift();
    piece.call = call;
    call.inFlight++;
    this.inFlight++;
    this.unseen[call.write ? 1 : 0].push(piece);
    return piece;
  }

  /** The piece that a new burst on the wires must be. */
  appeared(write: boolean): Piece | undefined {
    const unseen = this.unseen[write ? 1 : 0];
    if (unseen.size === 0) return undefined;
    const piece = unseen.shift();
    this.callOf(piece).begun = true;
    return piece;
  }

  callOf(piece: Piece): Call {
    return piece.call as Call;
  }

  /** One of the call's pieces is over. After an error, no more are started. */
  settle(call: Call): void {
    this.inFlight--;
    call.inFlight--;
    if (call.error !== undefined && call.issued < call.pieces.length) {
      call.issued = call.pieces.length;
      this.lineFor(call.write).shift();
    }
    if (call.inFlight > 0 || call.issued < call.pieces.length) return;
    this.calls.delete(call);
    call.finish();
  }

  /** On a reset, fails the calls that the design has seen. The others start afresh. */
  wipe(): void {
    const calls = [...this.calls];
    this.calls.clear();
    this.lines = [new Deque(), new Deque()];
    this.unseen = [new Deque(), new Deque()];
    this.inFlight = 0;
    for (const call of calls) {
      call.issued = call.inFlight = 0;
      if (!call.begun) this.add(call);
    }
    for (const call of calls.filter(({ begun }) => begun)) {
      call.fail("was cut short by a reset", "RESET", call.pieces[0].address);
      call.finish();
    }
  }

  private lineFor(write: boolean): Deque<Call> {
    return this.lines[write && this.duplex ? 1 : 0];
  }
}
