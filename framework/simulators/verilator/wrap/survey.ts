import { countOf, type Member, type SignalMember } from "../../../kernel/hierarchy.js";
import { WIDEST_PORT } from "../../../kernel/port.js";
import { matchExposed } from "../../../rtl/top/choices.js";
import type { BitsType } from "../../../rtl/top/declared.js";
import { checkLimits, totalOf } from "../../../rtl/top/limits.js";
import { formatPath, type Instance, isParameter, type Variable } from "../ast/netlist.js";
import { sitesOf } from "../ast/sites.js";
import { dropIdleClockingOutputs } from "../mend/idle-clocking.js";
import { Pulls } from "../mend/pulls.js";
import { type Netlist, withPackages } from "../probe/elaborate.js";
import { probe } from "../probe/probe.js";
import type { Job } from "../translate/job.js";
import { type Found, variablesOf } from "./expose.js";
import { openPortFlags } from "./open-ports.js";
import { packageMembers, parameterMember } from "./parameters.js";
import { resetMarks } from "./reset-marks.js";
import { TopPorts } from "./top-ports.js";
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

/** How many of the enums inside the design are shown in a view of the waveform. Those nearest the top come first. */
const MOST_STATES = 16;
/** The testbench has a copy of a memory of up to this many words, which is compared at every step. */
const MOST_COPIED = 1024;

/** Reads the design and mends its pulls. Throws if an option does not fit it, or if it is past a limit. */
export async function survey(job: Job): Promise<Survey> {
  const { top: name, expose = [] } = job.options;
  const netlist = await probe(job);
  const top: Instance = { path: [{ name }], module: netlist.top, pins: new Map() };
  const tops = [top, ...netlist.around.instances.filter(({ path }) => path[0].name !== name)];
  const all = variablesOf(tops);
  const members = new Map<string, Member>();
  const add = (member: Member): void => {
    if (members.has(member.name)) throw new Error(`${name} has two signals that are both called ${member.name}.`);
    members.set(member.name, member);
  };

  const { ports, barred, wires } = new TopPorts(netlist, all, job.options, job.tools.version);
  const found = matchExposed(name, all, expose);
  const [portPaths, exposedPaths] = [ports, found].map((each) => new Set(each.map(({ path }) => path)));
  for (const each of all.filter(({ variable }) => isParameter(variable))) {
    if (each.path.length === 2 || exposedPaths.has(each.path)) add(parameterMember(each.name, each.variable));
  }
  const internals = found.flatMap((each) => {
    const { path, variable } = each;
    const { type, direction } = variable;
    if (
      isParameter(variable) ||
      portPaths.has(path) ||
      (path.length === 2 && path[0].name === name && direction !== undefined)
    )
      return [];
    if (typeof type === "string") barred.set(each.name, `it is ${type}, and a testbench can only reach bits`);
    else if (direction === "inout" && type.dimensions.length > 0)
      barred.set(each.name, "it is an unpacked array of inouts");
    else if (direction === "ref") barred.set(each.name, "it is a ref port");
    else return (barred.delete(each.name), { ...each, type });
    return [];
  });
  for (const [label, reason] of barred) add({ kind: "barred", name: label, reason });
  const isLarge = ({ type }: { type: BitsType }): boolean =>
    countOf(type.dimensions) > MOST_COPIED && type.packed.width <= WIDEST_PORT;
  checkLimits(
    name,
    ports,
    internals.filter((each) => !isLarge(each)),
  );

  const tristates = new Tristates(netlist.modules);
  const pulls = new Pulls(job, netlist, tristates);
  const wiring = new Wiring(totalOf(ports));
  const exposed: Found[] = [...internals];
  const withForce = (member: SignalMember, target: Found): SignalMember => {
    if (member.dimensions.length > 0 || tristates.isTristate(target.variable)) return member;
    return { ...member, force: wiring.addForce(target, member.type.width) };
  };
  for (const port of ports) {
    const { kind, variable, way } = port;
    const member = wiring.addPort(
      port,
      kind === "input" ? (variable.initial ?? (pulls.isHigh(variable) ? -1n : 0n)) : 0n,
    );
    const isExposed =
      exposedPaths.has(port.path) && variable.loose === undefined && (kind === "output" || way === "storage");
    if (isExposed || way === "storage") exposed.push(port);
    // In a top without ports, an exposed register can be written like any other.
    const isRegister =
      isExposed && kind === "output" && port.path[0].name === name && way === "name" && !variable.isContinuous;
    add(
      isExposed
        ? { ...withForce(member, port), deposit: isRegister ? wiring.addStorage(port, port.type) : undefined }
        : member,
    );
  }
  for (const { target, source } of wires) wiring.addWire(target, source);
  for (const internal of internals) {
    add(
      isLarge(internal)
        ? wiring.addShared(internal, internal.type)
        : withForce(wiring.addInternal(internal, internal.type), internal),
    );
  }
  for (const state of statesOf(all, name, members)) add(state);
  for (const constant of packageMembers(await withPackages(job, netlist)))
    if (!members.has(constant.name)) add(constant);

  await pulls.mend();
  dropIdleClockingOutputs(job, netlist.modules);
  const driven = new Set<Variable>(ports.flatMap(({ way, variable }) => (way === "pin" ? variable : [])));
  const taken = new Set(ports.flatMap(({ kind, path }) => (kind === "input" ? formatPath(path) : [])));
  for (const tie of pulls.ties(top, (port) => driven.has(port)))
    if (!taken.has(formatPath(tie.path))) wiring.addTie(tie);
  const sites = sitesOf(tops);
  const flags = openPortFlags(sites, netlist.modules, (port) => driven.has(port));
  wiring.references = wiring.references.concat(flags, resetMarks(sites));
  return { members: [...members.values()], wiring, exposed, netlist };
}

/** The registers that are enums, and not yet members. */
function statesOf(all: readonly Found[], top: string, members: ReadonlyMap<string, Member>): Member[] {
  const isState = ({ name, path, variable }: Found): boolean => {
    const { type, isContinuous } = variable;
    const isEnum = typeof type !== "string" && type.packed.labels !== undefined && type.dimensions.length === 0;
    return isEnum && !isContinuous && !isParameter(variable) && path[0].name === top && !members.has(name);
  };
  const states = all.filter(isState).slice(0, MOST_STATES);
  return states.map(({ name, variable }) => ({ kind: "state", name, type: (variable.type as BitsType).packed }));
}
