import type { MemoryDriver, MemorySide, Protocol } from "../adapter.js";
import { codeOf } from "../burst.js";
import { type Outgoing, Replies } from "../memory/replies.js";
import { Sender } from "../sender.js";
import { offeredBy } from "./channel.js";
import { AxiHost } from "./host.js";
import { AxiWatch } from "./watch.js";
import { type ChannelWires, ROLES } from "./wires.js";

export const axi4: Protocol<AxiWatch> = {
  title: "AXI4",
  roles: ROLES,
  options: [],
  errors: { SLVERR: "SLVERR", DECERR: "DECERR" },
  watch: (setting) => new AxiWatch(setting, false),
  host: (watch, side) => new AxiHost(watch, side),
  memory,
};

export const axi4Lite: Protocol<AxiWatch> = {
  ...axi4,
  title: "AXI4-Lite",
  watch: (setting) => new AxiWatch(setting, true),
};

function memory({ writes, ar, r }: AxiWatch, side: MemorySide): MemoryDriver {
  const { aw, w, b } = writes;
  const [written, read] = [new Replies(side), new Replies(side)];
  const bSender = new Sender(offeredBy(b), () => {
    const reply = written.next(side.gap);
    return reply !== undefined && putResponse(b.wires, reply);
  });
  const rSender = new Sender(offeredBy(r), () => {
    const reply = read.next(side.gap);
    if (reply === undefined) return false;
    r.wires.data.drive(reply.data & r.wires.data.mask);
    r.wires.last.set(reply.isLast);
    return putResponse(r.wires, reply);
  });
  const pace = (): void => {
    const hasAddress = writes.unfilled.size > 0;
    aw.pace(side, aw.waiting && (w.waiting || w.taken || !hasAddress));
    w.pace(side, w.waiting && hasAddress);
    ar.pace(side, ar.waiting);
  };
  return {
    requested: (burst) => (burst.write ? written : read).add(burst, side.delay()),
    step() {
      bSender.step(b.taken);
      rSender.step(r.taken);
      pace();
    },
    pace,
    stop() {
      written.clear();
      read.clear();
      bSender.stop();
      rSender.stop();
      for (const channel of [aw, w, ar]) channel.wires.ready.set(false);
    },
  };
}

function putResponse({ valid, id, resp }: ChannelWires<"b">, reply: Outgoing): true {
  valid.set(true);
  id.drive(reply.burst.id);
  resp.drive(codeOf(reply.response));
  return true;
}
