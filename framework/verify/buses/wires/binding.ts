import { distance } from "fastest-levenshtein";
import { checkOptions, show, suggest } from "../../../kernel/errors.js";
import type { Kernel } from "../../../kernel/kernel.js";
import { PortSignal, type ReadonlySignal } from "../../../kernel/signals/signal.js";
import { checkCount } from "../../arguments.js";
import { takeLane } from "../../streams/lanes.js";
import { type Candidate, candidateOf, candidatesOf, isActiveLow, runTogether } from "./names.js";
import type { Rules } from "./rules.js";
import { Wire } from "./wire.js";

/** Who drives a signal. */
export type End = "host" | "memory";

export interface Role {
  readonly from: End;
  /** Other stems than the role's own name, as a regular expression. */
  readonly also?: string;
  /** A stem that a role of the other end has too, such as Wishbone's `dat`. */
  readonly shared?: string;
  readonly width?: number;
}

/** A protocol's signals. The first that a design has is the one that the others' directions are told by. */
export type Roles<Name extends string = string> = Readonly<Record<Name, Role>>;

export interface BindingOptions {
  /** Ports by role, where their names do not tell. `false` says that the bus has no such port. */
  readonly ports?: Readonly<Record<string, ReadonlySignal | false>>;
  /** Which bus to take, where each port carries several side by side, or is an array. */
  readonly index?: number;
}

export interface Site extends BindingOptions {
  readonly kernel: Kernel;
  readonly dut: object;
  readonly prefix: string;
  /** For messages, such as `APB bus "s"`. */
  readonly label: string;
  readonly rules: Rules;
  readonly warn: (message: string) => void;
  /** The end that the testbench plays, if any. */
  readonly plays: End | undefined;
}

/** A wire for each role, present or not. */
export function bindWires<Name extends string>(site: Site, roles: Roles<Name>): Record<Name, Wire> {
  const signals = findSignals(site, roles);
  if (site.index !== undefined) takeShares(site, signals, checkCount("The index option", site.index, 0));
  const wires = Object.entries<Role>(roles).map(([name, { width }]) => {
    const signal = signals.get(name);
    if (signal !== undefined && width !== undefined && signal.width !== width) {
      const problem = `The ${name} of ${site.label} must have a width of ${width}, but ${signal.name} has ${signal.width}`;
      const advice = `If it serves several buses, set the index option, or choose its part with ports: { ${name}: … }`;
      throw new TypeError(`${problem}. ${advice}.`);
    }
    return [name, new Wire(site.rules, name, signal, signal !== undefined && isActiveLow(signal))];
  });
  return Object.fromEntries(wires) as Record<Name, Wire>;
}

/** Throws unless all of `wires` are present. */
export function requireWires(site: Site, ...wires: Wire[]): void {
  for (const wire of wires) requireWire(site, wire);
}

/** Throws unless at least one of `wires` is present. */
export function requireWire({ dut, prefix, label }: Site, ...wires: Wire[]): void {
  if (wires.some(({ present }) => present)) return;
  const roles = wires.map(({ name }) => name);
  const guess = suggest(prefix === "" ? roles[0] : `${prefix}_${roles[0]}`, Object.keys(dut));
  const advice = `Check the prefix and the protocol, or name it with ports: { ${roles[0]}: dut.… }`;
  throw new TypeError(`Found no ${roles.join(" or ")} port for ${label}. ${guess} ${advice}.`);
}

function findSignals(site: Site, roles: Roles): Map<string, PortSignal> {
  const { kernel, label, ports: given = {} } = site;
  checkOptions(`The ports option of ${label}`, given, Object.keys(roles));
  const taken = new Set<unknown>(Object.values(given));
  const candidates = candidatesOf(kernel, site.dut, site.prefix, site.index).filter(({ signal }) => !taken.has(signal));
  const signals = new Map<string, PortSignal>();
  let first: { candidate: Candidate; from: End } | undefined;
  for (const [name, role] of Object.entries(roles)) {
    const runsRight = (candidate: Candidate): boolean => {
      if (first !== undefined) return runTogether(candidate, first.candidate) === (role.from === first.from);
      if (site.plays === undefined) return !candidate.borrowed;
      return (candidate.signal.state.port.direction === "input") === (role.from === site.plays);
    };
    const port = given[name];
    if (port === false) continue;
    if (Object.hasOwn(given, name) && !(port instanceof PortSignal && port.kernel === kernel)) {
      throw new TypeError(`ports.${name} of ${label} is a port or false, not ${show(port)}.`);
    }
    const found = port instanceof PortSignal ? [candidateOf(port)] : matching(candidates, name, role, runsRight);
    if (found.length > 1) {
      const both = `Both ${found[0].signal.name} and ${found[1].signal.name}`;
      throw new TypeError(`${both} could be the ${name} of ${label}. Choose with the ports option.`);
    }
    if (found.length === 0) continue;
    signals.set(name, found[0].signal);
    first ??= { candidate: found[0], from: role.from };
  }
  const bound = new Set(signals.values());
  const absent = Object.keys(roles).filter((name) => !signals.has(name) && given[name] !== false);
  if (first !== undefined) for (const one of candidates) if (!bound.has(one.signal)) doubt(site, one, absent);
  return signals;
}

/** An optional port that is spelt in some other way would be left out in silence. */
function doubt({ label, warn }: Site, { signal, stem, borrowed }: Candidate, absent: readonly string[]): void {
  const role = absent.find(
    (name) => name.length > 4 && name[0] === stem[0] && distance(name, stem) <= (name.length > 8 ? 2 : 1),
  );
  if (role === undefined || borrowed) return;
  const advice = `If it is its ${role}, name it in the ports option. If not, set ports: { ${role}: false }.`;
  warn(`${signal.name} is not taken for a part of ${label}. ${advice}`);
}

/** A role's own name counts whichever way its port runs, so that a mistake is reported and not passed over. */
function matching(all: Candidate[], name: string, role: Role, runsRight: (one: Candidate) => boolean): Candidate[] {
  const spelt = (stems: string | undefined, { stem, signal }: Candidate): boolean =>
    stems !== undefined && new RegExp(`^(${stems})${isActiveLow(signal) ? "n" : ""}$`).test(stem);
  const exact = all.filter((one) => spelt(name, one));
  const named = exact.length > 0 ? exact : all.filter((one) => spelt(role.also, one));
  const right = named.filter(runsRight);
  if (right.length > 0) return right;
  const clear = named.filter(({ borrowed, signal }) => !borrowed && (named === exact || signal.isInternal));
  return clear.length > 0 ? clear : all.filter((one) => spelt(role.shared, one) && runsRight(one));
}

/** Cuts ports that carry several buses down to one. The first signal has a bit for each, as a stream's `valid` has. */
function takeShares({ label, ports: given = {} }: Site, signals: Map<string, PortSignal>, index: number): void {
  const roles = [...signals.keys()].filter((role) => !Object.hasOwn(given, role));
  if (roles.length === 0) return;
  const keyOf = (role: string): string => (role === roles[0] ? "valid" : role);
  const found = new Map(roles.map((role) => [keyOf(role), signals.get(role) as PortSignal]));
  takeLane(label, found, index);
  for (const role of roles) signals.set(role, found.get(keyOf(role)) as PortSignal);
}
