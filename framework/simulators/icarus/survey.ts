import type { Member, SignalMember } from "../../kernel/hierarchy.js";
import type { WrapOptions } from "../../rtl/top-options.js";
import { checkConnect, checkPulls, matchExposed } from "../../rtl/top/choices.js";
import type { BitsType, DataType } from "../../rtl/top/declared.js";
import { checkLimits, totalOf } from "../../rtl/top/limits.js";
import { WRAPPER } from "../vpi/pins.js";
import type { Constant, Scope, Signal } from "./assembly.js";
import { Drivers } from "./drivers.js";
import type { Probe } from "./probe.js";
import { parameterMember, type Shapes } from "./shapes.js";
import { type TopPort, Wiring } from "./wiring.js";

/** All that the testbench will reach, and how. */
export interface Survey {
  readonly members: readonly Member[];
  readonly wiring: Wiring;
}

interface Found<Type = DataType> {
  /** From the top, and without the top's own name. */
  readonly name: string;
  /** From the wrapper. */
  readonly path: readonly string[];
  readonly signal: Signal;
  readonly type: Type;
}

interface FoundParameter {
  readonly name: string;
  readonly constant: Constant;
}

/** Throws if an option does not fit the design, or if it is past a limit. */
export function survey(
  { top, assembly, shapes, core }: Probe,
  { connect, expose = [], pulls = {} }: WrapOptions,
): Survey {
  const drivers = new Drivers(assembly, top, core);
  const all = contentsOf(top, [top.name], shapes, expose.length > 0);
  const own = new Map(all.flatMap((each) => ("signal" in each && each.path.length === 2 ? [[each.name, each]] : [])));
  const members = new Map(top.parameters.map((each) => [each.name, parameterMember(each.name, each)]));
  const isReachable = (found: Found, obstacle?: string): found is Found<BitsType> => {
    const { name, type } = found;
    const reason = typeof type === "string" ? `it is ${type}, and a testbench can only reach bits` : obstacle;
    if (reason !== undefined) members.set(name, { kind: "barred", name, reason });
    return reason === undefined;
  };

  checkConnect(top.name, top.ports, connect);
  const ports = top.ports.flatMap(({ name, direction }): TopPort[] => {
    const found = own.get(name);
    if (found === undefined || !/^(input|output|inout)$/.test(direction)) {
      members.set(name, { kind: "barred", name, reason: "it is a port that is not one whole signal" });
      return [];
    }
    const isArray = direction === "inout" && found.signal.words !== undefined;
    const obstacle = isArray ? "it is an unpacked array of inouts" : undefined;
    if (!isReachable(found, connect?.includes(name) === false ? "the connect option leaves it out" : obstacle))
      return [];
    const { signal, type } = found;
    const pull = Object.hasOwn(pulls, name) ? pulls[name] : undefined;
    const kind = direction as TopPort["kind"];
    return [{ name, kind, type, initial: drivers.defaultOf(signal), isClocking: drivers.isClocking(signal), pull }];
  });
  checkPulls(top.name, ports, pulls);
  const exposed = matchExposed(top.name, all, expose, " Icarus drops a variable that nothing uses.");
  const internals: Found<BitsType>[] = [];
  for (const each of exposed) {
    if (!("signal" in each)) members.set(each.name, parameterMember(each.name, each.constant));
    else if (!top.ports.some(({ name }) => name === each.name) && isReachable(each)) internals.push(each);
  }
  checkLimits(top.name, ports, internals);

  const wiring = new Wiring(totalOf(ports));
  const withForce = (member: SignalMember, found: Found | undefined): SignalMember => {
    if (found === undefined || member.dimensions.length > 0) return member;
    const { name, path } = found;
    return { ...member, force: wiring.pins.addExtra({ name, path, role: "forced", width: member.type.width }) };
  };
  for (const port of ports) {
    const found = own.get(port.name)!;
    members.set(
      port.name,
      withForce(wiring.addPort(port), port.kind === "output" && exposed.includes(found) ? found : undefined),
    );
  }
  for (const found of internals) {
    const { name, path, signal, type } = found;
    const { width, signed } = type.packed;
    const read = wiring.pins.addExtra({ name, path, role: "observed", width, signed, words: signal.words });
    const deposit = drivers.isContinuous(signal) ? undefined : read;
    members.set(
      name,
      withForce({ kind: "internal", name, type: type.packed, dimensions: type.dimensions, read, deposit }, found),
    );
  }
  return { members: [...members.values()], wiring };
}

/** With `deep`, also what is in the instances and the generate blocks below. */
function contentsOf(scope: Scope, path: readonly string[], shapes: Shapes, deep: boolean): (Found | FoundParameter)[] {
  const nameOf = (name: string): string => [...path.slice(1), name].join(".");
  const inner = deep ? scope.children.filter(({ kind }) => kind === "module" || kind === "generate") : [];
  return [
    ...scope.signals.map((signal) => ({
      name: nameOf(signal.name),
      path: [...path, signal.name],
      signal,
      type: shapes.typeOf([WRAPPER, ...path].join("."), signal),
    })),
    ...scope.parameters.map((constant) => ({ name: nameOf(constant.name), constant })),
    ...inner.flatMap((child) => contentsOf(child, [...path, child.name], shapes, deep)),
  ];
}
