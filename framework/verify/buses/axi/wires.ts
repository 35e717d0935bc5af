import type { Setting } from "../adapter.js";
import { bindWires, requireWire, requireWires, type Role } from "../wires/binding.js";
import type { Wire } from "../wires/wire.js";

const ADDRESS_FIELDS = [
  "addr",
  "id",
  "len",
  "size",
  "burst",
  "lock",
  "prot",
  "cache",
  "qos",
  "region",
  "user",
] as const;

/** What each channel carries, beside its `valid` and `ready`. `wid` is AXI3's. */
const FIELDS = {
  aw: ADDRESS_FIELDS,
  ar: ADDRESS_FIELDS,
  w: ["data", "strb", "last", "id", "user"],
  b: ["resp", "id", "user"],
  r: ["data", "resp", "last", "id", "user"],
} as const;

type ChannelName = keyof typeof FIELDS;

/** One channel's wires, without the channel's letters. */
export type ChannelWires<Name extends ChannelName> = Readonly<
  Record<"valid" | "ready" | (typeof FIELDS)[Name][number], Wire>
>;

export type AxiChannels = { readonly [Name in ChannelName]: ChannelWires<Name> };

const WIDTHS: Readonly<Record<string, number>> = { valid: 1, ready: 1, last: 1, size: 3, burst: 2, resp: 2 };

export const ROLES: Readonly<Record<string, Role>> = Object.fromEntries(
  Object.entries(FIELDS).flatMap(([channel, fields]) =>
    ["valid", "ready", ...fields].map((field) => {
      const isBackward = (channel === "b" || channel === "r") !== (field === "ready");
      return [channel + field, { from: isBackward ? "memory" : "host", width: WIDTHS[field] }];
    }),
  ),
);

/** A bus may have only the channels that write, or only those that read. */
export function bindAxi(setting: Setting): { wires: Record<string, Wire>; channels: AxiChannels } {
  const wires = bindWires(setting, ROLES);
  const entries = Object.entries(FIELDS).map(([channel, fields]) => {
    return [channel, Object.fromEntries(["valid", "ready", ...fields].map((field) => [field, wires[channel + field]]))];
  });
  const channels = Object.fromEntries(entries) as AxiChannels;
  const { aw, w, b, ar, r } = channels;
  requireWire(setting, aw.valid, ar.valid);
  for (const half of [
    [aw.valid, aw.ready, w.valid, w.ready, w.data, b.valid],
    [ar.valid, ar.ready, r.valid, r.data],
  ]) {
    if (half.some(({ present }) => present)) requireWires(setting, ...half);
  }
  b.ready.fallback = r.ready.fallback = aw.burst.fallback = ar.burst.fallback = 1n;
  return { wires, channels };
}
