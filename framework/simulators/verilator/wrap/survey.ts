import type { Member, SignalMember } from "../../../kernel/hierarchy.js";
import type { Job } from "../translate/job.js";
import type { BitsType } from "../ast/data-types.js";
import { type Instance, isParameter, portsOf, type Variable } from "../ast/netlist.js";
import { sitesOf } from "../ast/sites.js";
import { findExposed, type Found } from "./expose.js";
import { checkConnect } from "../../../rtl/top/choices.js";
import { checkLimits, totalOf } from "../../../rtl/top/limits.js";
import { parameterMember } from "./parameters.js";
import { type Netlist, probe } from "./probe.js";
import { Pulls } from "../mend/pulls.js";
import { openPortFlags } from "./open-ports.js";
import { resetMarks } from "./reset-marks.js";
import { Tristates } from "./tristate.js";
import { Wiring } from "./wiring.js";

/** All that the testbench will reach, and how. */
export interface Survey {
  readonly members: readonly Member[];
  readonly wiring: Wiring;
  /** The signals that Verilator must keep as they are. */
  readonly exposed: readonly Found[];
  readonly netlist: Netlist;
}

type Reachable = Variable & { readonly type: BitsType };

/** Reads the design and mends its pulls. Throws if an option does not fit it, or if it is past a limit. */
export async function survey(job: Job): Promise<Survey> {
  const { top: name, connect, expose = [] } = job.options;
  const netlist = await probe(job);
  const top: Instance = { path: [{ name }], module: netlist.top, pins: new Map() };
  const members = new Map<string, Member>();
  const add = (member: Member): void => {
    if (members.has(member.name)) throw new Error(`${name} has two signals that are both called ${member.name}.`);
    members.set(member.name, member);
  };
  const isReachable = (label: string, variable: Variable, obstacle = obstacleTo(variable)): boolean => {
    if (isParameter(variable)) add(parameterMember(label, variable));
    else if (obstacle !== undefined) add({ kind: "barred", name: label, reason: obstacle });
    return !members.has(label);
  };

  const own = netlist.top.variables.filter((variable) => variable.scope.length === 0);
  const allPorts = portsOf(netlist.top);
  checkConnect(name, allPorts, connect);
  for (const parameter of own.filter(isParameter)) add(parameterMember(parameter.name, parameter));
  const ports = allPorts.filter((port) =>
    isReachable(
      port.name,
      port,
      connect?.includes(port.name) === false ? "the connect option leaves it out" : undefined,
    ),
  ) as Reachable[];
  const found = findExposed(top, expose);
  const isOwnPort = ({ path, variable }: Found): boolean => path.length === 2 && variable.direction !== undefined;
  const internals = found
    .filter((each) => !members.has(each.name) && !isOwnPort(each) && isReachable(each.name, each.variable))
    .map((each) => ({ ...each, type: each.variable.type as BitsType }));
  checkLimits(name, ports, internals);

  const tristates = new Tristates(netlist.modules);
  const pulls = new Pulls(job, netlist, tristates);
  const wiring = new Wiring(name, totalOf(ports));
  const exposed: Found[] = [...internals];
  const withForce = (member: SignalMember, target: Found | undefined): SignalMember => {
    if (target === undefined || member.dimensions.length > 0 || tristates.isTristate(target.variable)) return member;
    return { ...member, force: wiring.addForce(target, member.type.width) };
  };
  for (const port of ports) {
    const kind = port.direction as "input" | "output" | "inout";
    const initial = kind === "input" ? (port.initial ?? (pulls.isHigh(port) ? -1n : 0n)) : 0n;
    const target = kind === "output" ? found.find(({ variable }) => variable === port) : undefined;
    add(withForce(wiring.addPort(port.name, kind, port.type, initial), target));
    if (target !== undefined) exposed.push(target);
  }
  for (const internal of internals) add(withForce(wiring.addInternal(internal, internal.type), internal));
  await pulls.mend();
  const driven = new Set<Variable>(ports);
  for (const tie of pulls.ties(top, (port) => driven.has(port))) wiring.addTie(tie);
  const sites = sitesOf(top);
  const flags = openPortFlags(sites, netlist.modules, (port) => driven.has(port));
  wiring.references = wiring.references.concat(flags, resetMarks(sites));
  return { members: [...members.values()], wiring, exposed, netlist };
}

function obstacleTo({ direction, type }: Variable): string | undefined {
  if (typeof type === "string") return `it is ${type}, and a testbench can only reach bits`;
  if (direction === "inout" && type.dimensions.length > 0) return "it is an unpacked array of inouts";
  return direction === "ref" ? "it is a ref port" : undefined;
}
