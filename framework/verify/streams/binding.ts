import { maskOf } from "../../kernel/bits.js";
import { show, suggest } from "../../kernel/errors.js";
import type { Kernel } from "../../kernel/kernel.js";
import { PortSignal, type ReadonlySignal } from "../../kernel/signals/signal.js";
import type { Kit } from "../kit.js";
import { checkCount, singleBit } from "../arguments.js";
import { followLane, takeLane } from "./lanes.js";
import { type Direction, findRoles } from "./names.js";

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

/** What a stream's options say about its signals. */
export interface BindingOptions {
  readonly ports?: StreamPorts;
  /** Which of several streams it is, where they lie side by side in one set of ports. */
  readonly index?: number;
}

/** `flow` is the direction that `valid` should have, where the names leave a choice. */
export function bindStream(
  kernel: Kernel,
  dut: object,
  prefix: string,
  { ports = {}, index }: BindingOptions,
  flow?: Direction,
): Binding {
  if (typeof dut !== "object" || dut === null || typeof prefix !== "string") {
    throw new TypeError(`A stream is bound by the dut and a prefix, as in (dut, "s_axis", { clock: dut.clk }).`);
  }
  if (index !== undefined) checkCount("The index option", index, 0);
  const label = `stream "${prefix}"${index === undefined ? "" : `[${index}]`}`;
  const isOurs = (port: unknown): port is PortSignal => port instanceof PortSignal && port.kernel === kernel;
  const signals = Object.getOwnPropertyNames(dut)
    .map((name): unknown => dut[name as keyof object])
    .filter(isOurs);
  const given = new Map<string, PortSignal | undefined>();
  for (const [role, port] of Object.entries(ports)) {
    if (isOurs(port) || port === false) given.set(role, port || undefined);
    else throw new TypeError(`ports.${role} of ${label} is a port or false, not ${show(port)}.`);
  }
  const roles = findRoles(signals, { label, prefix, flow, given, index });
  if (given.has("valid")) roles.delete("valid");
  if (index === undefined) followLane(roles, given.get("valid"), given.get("data"));
  else if (roles.size > 0) takeLane(label, roles, index);
  const isBundle = [...roles.values()].some(({ name }) => /(bits|payload)[._]/i.test(name));
  for (const [role, port] of given) if (port !== undefined) roles.set(role, port);

  for (const role of ["valid", "ready", "data"]) {
    if (roles.has(role) || (role !== "valid" && given.has(role)) || (role === "data" && isBundle)) continue;
    const guess = suggest(
      `${prefix}_${role}`,
      signals.map(({ name }) => name),
    );
    const none = role === "valid" ? "" : `, or say that there is none with ports: { ${role}: false }`;
    throw new TypeError(`Found no ${role} port for ${label}. ${guess} Name it with ports: { ${role}: dut.… }${none}.`);
  }
  const valid = roles.get("valid") as PortSignal;
  if (valid.width > 1) {
    const advice = "If that many streams lie side by side, pick one with the index option.";
    throw new TypeError(
      `The valid port of ${label} must be one bit wide, but ${valid.name} has ${valid.width}. ${advice}`,
    );
  }
  for (const role of ["ready", "first", "last"]) {
    if (roles.has(role)) singleBit(kernel, `The ${role} port of ${label}`, roles.get(role));
  }
  const fields = new Map([...roles].filter(([role]) => role !== "valid" && role !== "ready"));
  // A FIFO's `out_empty` flag is no part of a beat: Avalon-ST has that port only with packets.
  if (!fields.has("last") && !given.has("empty") && !isBundle) fields.delete("empty");
  return { label, valid, ready: roles.get("ready"), fields };
}

/** Takes `ports` for `owner` to drive. Throws if one cannot be driven, or is taken. */
export function claimInputs(kit: Kit, owner: string, ports: readonly PortSignal[], instead: string): void {
  const bitsOf = ({ width, offset }: PortSignal): bigint => maskOf(width) << BigInt(offset);
  for (const port of ports) {
    const problem = `${owner} drives ${port.name}, but`;
    if (!port.isDrivable) {
      throw new TypeError(`${problem} ${port.isInternal ? "the design does" : "that is an output"}. Use ${instead}.`);
    }
    if (((kit.driven.get(port.state) ?? 0n) & bitsOf(port)) === 0n) continue;
    const advice = "Tasks can share one. For several side by side, use the index option or the ports option.";
    throw new TypeError(`${problem} another does already. ${advice}`);
  }
  for (const port of ports) kit.driven.set(port.state, (kit.driven.get(port.state) ?? 0n) | bitsOf(port));
}
