import { checkCount } from "../../arguments.js";
import type { Setting } from "../adapter.js";
import { bindWires, requireWire, type Roles } from "../wires/binding.js";
import type { Wire } from "../wires/wire.js";

export const ROLES = {
  read: { from: "host", also: "rd|readreq", width: 1 },
  write: { from: "host", also: "wr|writereq", width: 1 },
  chipselect: { from: "host", also: "cs", width: 1 },
  address: { from: "host", also: "addr" },
  writedata: { from: "host", also: "wdata|wrdata" },
  byteenable: { from: "host", also: "byteen|byteena|be" },
  burstcount: { from: "host", also: "burstcnt" },
  begintransfer: { from: "host", width: 1 },
  beginbursttransfer: { from: "host", also: "burstbegin", width: 1 },
  lock: { from: "host" },
  debugaccess: { from: "host" },
  clken: { from: "host", width: 1 },
  waitrequest: { from: "memory", also: "waitreq|wait", width: 1 },
  readdata: { from: "memory", also: "rdata|rddata" },
  readdatavalid: { from: "memory", also: "rdatavalid|rddatavalid|readvalid|rdvalid|rvalid", width: 1 },
  response: { from: "memory", also: "resp", width: 2 },
  writeresponsevalid: { from: "memory", width: 1 },
} satisfies Roles;

export type AvalonWires = Record<keyof typeof ROLES, Wire>;

/** The timing that no port tells. */
export interface FixedTiming {
  /** `undefined` where `readdatavalid` tells it. */
  readonly readLatency: number | undefined;
  readonly readWaitTime: number;
  readonly writeWaitTime: number;
}

export function bindAvalon(setting: Setting): AvalonWires {
  const wires = bindWires(setting, ROLES);
  const { read, write, chipselect, writedata, readdata, burstcount } = wires;
  requireWire(setting, readdata, writedata);
  if (writedata.present) requireWire(setting, write);
  // A device that shows its data all the time needs no `read`, and then only the host knows of one.
  read.echoes = setting.plays === "host";
  if (!read.echoes && (setting.plays === "memory" ? readdata.present : !write.present))
    requireWire(setting, read, chipselect);
  chipselect.fallback = burstcount.fallback = 1n;
  return wires;
}

export function timingOf(setting: Setting, { readdata, readdatavalid, waitrequest }: AvalonWires): FixedTiming {
  const count = (option: keyof FixedTiming, rival: Wire): number | undefined => {
    const value = setting[option];
    if (value === undefined || checkCount(`The ${option} option`, value, 0) === 0 || !rival.present) return value;
    throw new TypeError(`The ${option} option does not apply to ${setting.label}, where ${rival.name} does its job.`);
  };
  const latency = count("readLatency", readdatavalid);
  const wait = count("readWaitTime", waitrequest);
  const isUntimed = readdata.present && !readdatavalid.present && !waitrequest.present;
  if (setting.plays === "memory" && isUntimed && !latency && !wait) {
    const problem = `A memory cannot answer a read within its cycle, and ${setting.label} has no waitrequest or readdatavalid`;
    throw new TypeError(`${problem}. Set readLatency or readWaitTime to what the design expects, 1 or more.`);
  }
  return {
    readLatency: readdatavalid.present ? undefined : (latency ?? 0),
    readWaitTime: wait ?? (isUntimed && latency === undefined ? 1 : 0),
    writeWaitTime: count("writeWaitTime", waitrequest) ?? 0,
  };
}
