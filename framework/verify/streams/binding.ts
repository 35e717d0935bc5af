import { show, suggest } from "../../kernel/errors.js";
import type { Kernel } from "../../kernel/kernel.js";
import { PortSignal, type ReadonlySignal } from "../../kernel/signals/signal.js";
import type { Kit } from "../kit.js";
import { singleBit } from "../arguments.js";

/** One transfer: a value for each of the stream's ports other than `valid` and `ready`, named by its role. */
export interface Beat {
  readonly data: bigint;
  readonly [field: string]: bigint;
}

/** Ports by role, where their names do not tell. `false` says that the stream has no such port. */
export type StreamPorts = Readonly<Record<string, ReadonlySignal | false>>;

export interface Binding {
  /** For messages, such as `stream "m_axis"`. */
  readonly label: string;
  readonly valid: PortSignal;
  readonly ready: PortSignal | undefined;
  /** The ports that make up a beat, by role. */
  readonly fields: ReadonlyMap<string, PortSignal>;
}

/** What may follow the prefix, for each role: AXI4-Stream's name, Avalon-ST's, and common short forms. */
const SUFFIXES = Object.entries({
  valid: "t?valid|vld",
  ready: "t?ready|rdy",
  data: "t?data",
  first: "startofpacket|sop",
  last: "t?last|endofpacket|eop",
  keep: "t?keep",
  strb: "t?strb",
  user: "t?user",
  id: "t?id",
  dest: "t?dest",
  empty: "empty",
  error: "error",
  channel: "channel",
}).map(([role, names]) => [role, new RegExp(`^_?(${names})(_[io])?$`, "i")] as const);

export function bindStream(kernel: Kernel, dut: object, prefix: string, given: StreamPorts = {}): Binding {
  if (typeof dut !== "object" || dut === null || typeof prefix !== "string") {
    throw new TypeError(`A stream is bound by the dut and a prefix, as in (dut, "s_axis", { clock: dut.clk }).`);
  }
  const label = `stream "${prefix}"`;
  const signals = Object.values(dut).filter(
    (port) => port instanceof PortSignal && port.kernel === kernel,
  ) as PortSignal[];
  const roles = new Map<string, PortSignal>();
  for (const [role, suffix] of SUFFIXES) {
    if (Object.hasOwn(given, role)) continue;
    const found = signals.filter(({ name }) => name.startsWith(prefix) && suffix.test(name.slice(prefix.length)));
    if (found.length > 1) {
      throw new TypeError(
        `Both ${found[0].name} and ${found[1].name} could be the ${role} of ${label}. Choose with the ports option.`,
      );
    }
    if (found.length === 1) roles.set(role, found[0]);
  }
  for (const [role, port] of Object.entries(given)) {
    if (port instanceof PortSignal && port.kernel === kernel) roles.set(role, port);
    else if (port !== false) throw new TypeError(`ports.${role} of ${label} is a port or false, not ${show(port)}.`);
  }
  for (const role of ["valid", "ready", "data"]) {
    if (roles.has(role) || (role !== "valid" && given[role] === false)) continue;
    const guess = suggest(
      `${prefix}_${role}`,
      signals.map(({ name }) => name),
    );
    const none = role === "valid" ? "" : `, or say that there is none with ports: { ${role}: false }`;
    throw new TypeError(`Found no ${role} port for ${label}. ${guess} Name it with ports: { ${role}: dut.… }${none}.`);
  }
  for (const role of ["valid", "ready", "first", "last"]) {
    if (roles.has(role)) singleBit(kernel, `The ${role} port of ${label}`, roles.get(role));
  }
  const valid = roles.get("valid") as PortSignal;
  const fields = new Map([...roles].filter(([role]) => role !== "valid" && role !== "ready"));
  // A port that runs against the stream, such as a FIFO's `in_empty` flag, is no part of a beat.
  for (const [role, port] of fields) {
    const against = port.state.port.direction !== valid.state.port.direction;
    if (against && role !== "data" && !Object.hasOwn(given, role)) fields.delete(role);
  }
  // Nor is its `out_empty`: Avalon-ST has that port only with packets.
  if (!fields.has("last") && !Object.hasOwn(given, "empty")) fields.delete("empty");
  return { label, valid, ready: roles.get("ready"), fields };
}

/** Takes `ports` for `owner` to drive. Throws if one is an output, or is taken. */
export function claimInputs(kit: Kit, owner: string, ports: readonly PortSignal[], instead: string): void {
  for (const port of ports) {
    const problem = `${owner} drives ${port.name}, but`;
    if (port.state.port.direction !== "input") throw new TypeError(`${problem} that is an output. Use ${instead}.`);
    if (kit.driven.has(port)) throw new TypeError(`${problem} another does already. Tasks can share one.`);
  }
  for (const port of ports) kit.driven.add(port);
}
