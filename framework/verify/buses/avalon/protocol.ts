import { fromInteger } from "../../../kernel/bits.js";
import type { HostDriver, HostSide, MemoryDriver, MemorySide, Planned, Protocol } from "../adapter.js";
import { type BusResponse, codeOf } from "../burst.js";
import { Replies, WaitStates } from "../memory/replies.js";
import { Sender } from "../sender.js";
import { AvalonWatch } from "./watch.js";
import { ROLES } from "./wires.js";

export const avalon: Protocol<AvalonWatch> = {
  title: "Avalon-MM",
  roles: ROLES,
  options: ["readLatency", "readWaitTime", "writeWaitTime"],
  errors: { SLVERR: "SLAVEERROR", DECERR: "DECODEERROR" },
  watch: (setting) => new AvalonWatch(setting),
  host,
  memory,
};

function host(watch: AvalonWatch, side: HostSide): HostDriver {
  const { layout } = watch;
  const { read, write, chipselect, address, writedata, byteenable, burstcount } = watch.wires;
  const { begintransfer, beginbursttransfer, readdatavalid, clken } = watch.wires;
  /** The write that lacks beats, and how many it has had. */
  let unfinished: Planned | undefined;
  let beat = 0;
  const sender = new Sender([read, write, chipselect, writedata, byteenable], () => {
    const piece = unfinished === undefined ? side.takeUnlessGap(false) : side.gap() ? undefined : unfinished;
    if (piece === undefined) return false;
    if (unfinished === undefined) {
      beat = 0;
      address.drive(layout.encode(piece.wordOf(0)));
      burstcount.drive(fromInteger(piece.beats));
      beginbursttransfer.set(true);
    }
    begintransfer.set(true);
    chipselect.set(true);
    read.set(!piece.write);
    write.set(piece.write);
    writedata.drive(piece.write ? piece.data[beat] : 0n);
    byteenable.drive(piece.write || piece.beats === 1 ? piece.strobes[beat] : layout.allLanes);
    unfinished = piece.write && ++beat < piece.beats ? piece : undefined;
    return true;
  });
  const endFirstCycle = (): void => {
    begintransfer.set(false);
    beginbursttransfer.set(false);
  };
  return {
    duplex: false,
    longest: (whole) =>
      whole.type === "INCR" && whole.size === whole.width && (whole.write || readdatavalid.present) ? watch.longest : 1,
    step() {
      if (watch.took || watch.waited > 0) endFirstCycle();
      sender.step(watch.took);
      // Some devices want the address all through a burst, so it outlasts a gap.
      if (watch.took && !sender.offering && unfinished === undefined) address.drive(0n);
    },
    offer: () => sender.step(false),
    stop() {
      unfinished = undefined;
      sender.stop();
      endFirstCycle();
      clken.set(true);
    },
  };
}

function memory(watch: AvalonWatch, side: MemorySide): MemoryDriver {
  const { waitrequest, readdata, readdatavalid, response, writeresponsevalid } = watch.wires;
  const { readLatency, readWaitTime } = watch.timing;
  const isFixed = readdata.present && readLatency !== undefined;
  /** Then a read's data must be there at the edge that takes it, so each request is held until it has been seen. */
  const isPrompt = isFixed && readLatency === 0;
  const waitStates = new WaitStates(side);
  // Those of a fixed latency cannot queue behind the others.
  const [timed, flagged] = [new Replies(side), new Replies(side)];
  let opens = false;
  const answer = (data: bigint, code: BusResponse): true => {
    readdata.drive(data & readdata.mask);
    response.drive(codeOf(code));
    return true;
  };
  const sender = new Sender([readdata, readdatavalid, response, writeresponsevalid], () => {
    const { current } = watch;
    writeresponsevalid.set(false);
    if (opens && current?.write === false) {
      const { data, responses } = side.serve(current);
      return answer(data[0], responses[0]);
    }
    const reply = timed.next(never) ?? flagged.next(side.gap);
    if (reply === undefined) return false;
    readdatavalid.set(!reply.burst.write);
    writeresponsevalid.set(reply.burst.write);
    return answer(reply.data, reply.response);
  });
  const pace = (): void => waitrequest.set(isPrompt ? !opens : side.stall());
  return {
    noStalls: waitrequest.present ? undefined : "it has no waitrequest port",
    noLatency: isFixed && !(isPrompt && waitrequest.present) ? "its reads have a fixed timing" : undefined,
    requested(burst) {
      if (burst.write && !writeresponsevalid.present) side.serve(burst);
      else if (burst.write || readLatency === undefined) flagged.add(burst, side.delay());
      else if (readLatency > 0) timed.add(burst, readLatency - 1);
    },
    step() {
      if (isPrompt) opens = waitrequest.present ? waitStates.areOver(watch.current) : watch.waited === readWaitTime;
      sender.step(true);
      pace();
    },
    pace,
    stop() {
      opens = false;
      timed.clear();
      flagged.clear();
      sender.stop();
      waitrequest.set(true);
    },
  };
}

function never(): boolean {
  return false;
}
