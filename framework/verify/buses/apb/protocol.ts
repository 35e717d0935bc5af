import type { HostDriver, HostSide, MemoryDriver, MemorySide, Protocol } from "../adapter.js";
import { WaitStates } from "../memory/replies.js";
import { Sender } from "../sender.js";
import { ApbWatch, ROLES } from "./watch.js";

export const apb: Protocol<ApbWatch> = {
  title: "APB",
  roles: ROLES,
  options: [],
  errors: { SLVERR: "SLVERR" },
  watch: (setting) => new ApbWatch(setting),
  host,
  memory,
};

function host(watch: ApbWatch, side: HostSide): HostDriver {
  const { psel, penable, pwrite, paddr, pwdata, pstrb, pprot } = watch.wires;
  const sender = new Sender([psel, penable, pwrite, paddr, pwdata, pstrb, pprot], () => {
    const piece = side.takeUnlessGap(false);
    if (piece === undefined) return false;
    psel.set(true);
    pwrite.set(piece.write);
    paddr.drive(watch.layout.encode(piece.wordOf(0)));
    pwdata.drive(piece.write ? piece.data[0] : 0n);
    pstrb.drive(piece.write ? piece.strobes[0] : 0n);
    pprot.drive(piece.prot);
    return true;
  });
  return {
    duplex: false,
    longest: () => 1,
    step() {
      sender.step(watch.ended);
      penable.set(watch.waiting !== undefined);
    },
    offer: () => sender.step(false),
    stop: () => sender.stop(),
  };
}

function memory(watch: ApbWatch, side: MemorySide): MemoryDriver {
  const { pready, prdata, pslverr } = watch.wires;
  const waitStates = new WaitStates(side);
  const sender = new Sender([pready, prdata, pslverr], () => {
    const reply = waitStates.replyTo(watch.waiting);
    if (reply === undefined) return false;
    pready.set(true);
    prdata.drive((reply.data[0] ?? 0n) & prdata.mask);
    pslverr.set(reply.responses[0] !== "OKAY");
    return true;
  });
  const lack = pready.present ? undefined : "it has no pready port";
  return { noStalls: lack, noLatency: lack, step: () => sender.step(true), stop: () => sender.stop() };
}
