import type { HostDriver, HostSide, MemoryDriver, MemorySide, Protocol } from "../adapter.js";
import type { BusResponse } from "../burst.js";
import { Replies, WaitStates } from "../memory/replies.js";
import { Sender } from "../sender.js";
import { ROLES, WishboneWatch } from "./watch.js";

export const wishbone: Protocol<WishboneWatch> = {
  title: "Wishbone",
  roles: ROLES,
  options: ["pipelined"],
  errors: { SLVERR: "err", RETRY: "rty" },
  watch: (setting) => new WishboneWatch(setting),
  host,
  memory,
};

/** After an error, some devices answer the other requests and some wait for `cyc` to fall. This many cycles tell which. */
const PATIENCE = 100;

/** Each `read` or `write` is a bus cycle of its own, so that giving one up harms no other. */
function host(watch: WishboneWatch, side: HostSide): HostDriver {
  const { cyc, stb, we, adr, datw, sel } = watch.wires;
  /** "closing" has sent all that it will, and "resting" keeps `cyc` low for one edge. */
  let cycle: "none" | "open" | "closing" | "resting" = "none";
  let failed = false;
  let silence = 0;
  const sender = new Sender([stb, we, adr, datw, sel], () => {
    const piece = cycle === "none" || cycle === "open" ? side.takeUnlessGap(false) : undefined;
    if (piece === undefined) return false;
    cycle = piece.final ? "closing" : "open";
    cyc.set(true);
    stb.set(true);
    we.set(piece.write);
    adr.drive(watch.layout.encode(piece.wordOf(0)));
    datw.drive(piece.write ? piece.data[0] : 0n);
    sel.drive(piece.strobes[0]);
    return true;
  });
  const stop = (): void => {
    sender.stop();
    cyc.set(false);
    cycle = "none";
    failed = false;
  };
  return {
    duplex: false,
    longest: () => 1,
    step() {
      if (cycle === "resting") cycle = "none";
      failed ||= watch.answer !== undefined && watch.answer !== "OKAY";
      if (failed) cycle = "closing";
      sender.step(watch.took);
      if (cycle !== "closing") return;
      silence = failed && cyc.present && watch.answer === undefined ? silence + 1 : 0;
      if (silence < PATIENCE && (sender.offering || watch.unanswered.size > 0)) return;
      stop();
      cycle = "resting";
    },
    offer: () => sender.step(false),
    stop,
  };
}

function memory(watch: WishboneWatch, side: MemorySide): MemoryDriver {
  const { ack, err, rty, datr, stall } = watch.wires;
  const answer = (data: bigint, response: BusResponse): true => {
    ack.set(response === "OKAY");
    err.set(response === "SLVERR");
    rty.set(response === "RETRY");
    datr.drive(data & datr.mask);
    return true;
  };
  if (!watch.pipelined) {
    const waitStates = new WaitStates(side);
    const sender = new Sender([ack, err, rty, datr], () => {
      const reply = waitStates.replyTo(watch.waiting);
      return reply !== undefined && answer(reply.data[0] ?? 0n, reply.responses[0]);
    });
    return { step: () => sender.step(true), stop: () => sender.stop() };
  }
  const replies = new Replies(side);
  const sender = new Sender([ack, err, rty, datr], () => {
    const reply = replies.next(side.gap);
    return reply !== undefined && answer(reply.data, reply.response);
  });
  const pace = (): void => stall.set(side.stall());
  return {
    noStalls: stall.present ? undefined : "it has no stall port",
    requested: (burst) => replies.add(burst, side.delay()),
    step() {
      if (watch.aborted) replies.clear();
      sender.step(true);
      pace();
    },
    pace,
    stop() {
      replies.clear();
      sender.stop();
      stall.set(true);
    },
  };
}
