import { fromInteger } from "../../../kernel/bits.js";
import { Deque } from "../../deque.js";
import type { HostDriver, HostSide, Planned } from "../adapter.js";
import { type Burst, BURST_TYPES } from "../burst.js";
import { Sender } from "../sender.js";
import { LONGEST_FIXED, PAGE } from "./address.js";
import { offeredBy } from "./channel.js";
import type { AxiWatch } from "./watch.js";
import type { ChannelWires } from "./wires.js";

/** Normal memory that is not cached, which lets an interconnect resize a burst. */
const CACHE = 0b0011n;

export class AxiHost implements HostDriver {
  readonly duplex = true;
  private readonly watch: AxiWatch;
  private readonly side: HostSide;
  private readonly aw: Sender;
  private readonly w: Sender;
  private readonly ar: Sender;
  /** The writes whose address, and those whose data, is still to be offered. Either may be ahead. */
  private addresses = new Deque<Planned>();
  private data = new Deque<Planned>();
  private beat = 0;

  constructor(watch: AxiWatch, side: HostSide) {
    const { aw, w } = watch.writes;
    this.watch = watch;
    this.side = side;
    this.aw = new Sender(
      offeredBy(aw),
      () => this.isDue(this.addresses) && this.putAddress(aw.wires, this.addresses.shift()),
    );
    this.w = new Sender(offeredBy(w), () => this.isDue(this.data) && this.putData(w.wires));
    this.ar = new Sender(offeredBy(watch.ar), () => {
      const piece = side.takeUnlessGap(false);
      return piece !== undefined && this.putAddress(watch.ar.wires, piece);
    });
  }

  longest(whole: Burst, address: bigint): number {
    const wires = (whole.write ? this.watch.writes.aw : this.watch.ar).wires;
    if (this.goesByWords(wires, whole) || (whole.type !== "INCR" && !wires.burst.present)) return 1;
    const most = Math.min(256, Number(wires.len.mask) + 1);
    if (whole.type !== "INCR") return Math.min(most, LONGEST_FIXED);
    return Math.min(most, Math.ceil((PAGE - Number(address % BigInt(PAGE))) / whole.size));
  }

  step(): void {
    const { writes, ar } = this.watch;
    this.aw.step(writes.aw.taken);
    this.w.step(writes.w.taken);
    this.ar.step(ar.taken);
    this.pace();
  }

  offer(): void {
    this.aw.step(false);
    this.w.step(false);
    this.ar.step(false);
  }

  pace(): void {
    const { watch, side } = this;
    watch.writes.b.pace(side, watch.writes.b.waiting);
    watch.r.pace(side, watch.r.waiting);
  }

  stop(): void {
    for (const sender of [this.aw, this.w, this.ar]) sender.stop();
    this.addresses = new Deque();
    this.data = new Deque();
    this.beat = 0;
  }

  /** Whether a channel of writes has something to offer now. */
  private isDue(line: Deque<Planned>): boolean {
    if (line.size === 0) {
      const piece = this.side.take(true);
      if (piece === undefined) return false;
      this.addresses.push(piece);
      this.data.push(piece);
    }
    return !this.side.gap();
  }

  /** Whether each beat goes alone as a whole word, of which the strobes pick the bytes. */
  private goesByWords({ size, len }: ChannelWires<"aw">, burst: Burst): boolean {
    return this.watch.isLite || (!size.present && (burst.size < burst.width || !len.present));
  }

  private putAddress(wires: ChannelWires<"aw">, piece: Planned): true {
    const byWords = this.goesByWords(wires, piece);
    wires.valid.set(true);
    wires.addr.drive(this.watch.layout.encode(byWords ? piece.wordOf(0) : piece.address));
    wires.id.drive(piece.id);
    wires.len.drive(fromInteger(piece.beats - 1));
    wires.size.drive(fromInteger(31 - Math.clz32(byWords ? piece.width : piece.size)));
    wires.burst.drive(fromInteger(BURST_TYPES.indexOf(piece.type)));
    wires.prot.drive(piece.prot);
    if (wires.cache.present) wires.cache.drive(CACHE & wires.cache.mask);
    return true;
  }

  private putData(wires: ChannelWires<"w">): true {
    const piece = this.data.first as Planned;
    wires.valid.set(true);
    wires.data.drive(piece.data[this.beat]);
    wires.strb.drive(piece.strobes[this.beat]);
    wires.id.drive(piece.id);
    wires.last.set(++this.beat === piece.beats);
    if (this.beat < piece.beats) return true;
    this.beat = 0;
    this.data.shift();
    return true;
  }
}
