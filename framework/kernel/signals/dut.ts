import { Access } from "./access.js";
import { suggest } from "../errors.js";
import type { Kernel } from "../kernel.js";
import type { PortState } from "../port-state.js";
import { membersOf } from "./members.js";
import { type Member, portNamesOf, type SignalMember } from "../hierarchy.js";
import { Memory } from "./memory.js";
import { createArray, type Elements } from "./signal-array.js";
import type { Signal } from "./signal.js";
import { strictObject } from "./strict-object.js";
import { DivisibleSignal, View } from "./views.js";

const SIGNALS = Symbol("signals");
const accessors = new Map<string, PropertyDescriptor>();

/**
 * The object whose properties are the design's ports, an array's elements each counting as one. The arrays themselves
 * and the exposed signals are on it too, but are not enumerable.
 */
export function createDut(kernel: Kernel, designName: string): Record<string, Signal> {
  const { hierarchy, ports } = kernel.backend;
  const members = membersOf(ports, hierarchy?.members);
  const states = new Map(kernel.states.map((state) => [state.port.name, state]));
  const signals: Signal[] = [];
  const dut: Record<string, Signal> = Object.defineProperty({}, SIGNALS, { value: signals });
  const define = (name: string, signal: Signal, enumerable: boolean): void => {
    Object.defineProperty(dut, name, { enumerable, ...accessorsOf(name, signals.push(signal) - 1) });
  };
  for (const member of members) {
    if (member.kind === "parameter" || member.kind === "barred" || member.kind === "state") continue;
    const { name, dimensions, read = 0, shared } = member;
    let elements: Elements = { type: member.type, at: (inside) => dut[inside] as DivisibleSignal };
    if (member.kind !== "internal") {
      for (const [element, inside] of portNamesOf(member).entries()) {
        define(inside, signalOf(kernel, states.get(inside) as PortState, member, inside, element), true);
      }
      if (dimensions.length === 0) continue;
    } else {
      const all = hierarchy?.ports;
      if (all === undefined) continue;
      const at: Elements["at"] = (inside, element) =>
        signalOf(kernel, kernel.stateOf(all[read + element]), member, inside, element);
      elements = shared && hierarchy?.store ? new Memory(kernel, member, hierarchy.store, all) : { ...elements, at };
    }
    define(name, dimensions.length > 0 ? createArray(name, dimensions, elements) : elements.at(name, 0), false);
  }
  return strictObject(dut, (name) => new TypeError(explainAbsence(designName, name, members, hierarchy !== undefined)));
}

/** Runs share these functions, so that the engine sees one shape of `dut` for a design and keeps its fast code. */
function accessorsOf(name: string, slot: number): PropertyDescriptor {
  const key = `${slot} ${name}`;
  const pair = accessors.get(key) ?? {
    get(this: { [SIGNALS]: Signal[] }): Signal {
      return this[SIGNALS][slot];
    },
    set(): never {
      throw new TypeError(`${pathOf(name)} cannot be assigned. Write ${pathOf(name)}.value = … instead.`);
    },
  };
  accessors.set(key, pair);
  return pair;
}

function signalOf(
  kernel: Kernel,
  state: PortState,
  member: SignalMember,
  name: string,
  element: number,
): DivisibleSignal {
  const Kind =
    member.kind === "input" || (member.kind === "output" && member.deposit === undefined) ? DivisibleSignal : View;
  const type = { ...member.type, signed: member.type.signed || state.port.signed };
  return new Kind(kernel, new Access(kernel, state, member, element), { name, offset: 0, type });
}

function explainAbsence(design: string, name: string, members: readonly Member[], isRtl: boolean): string {
  const member = members.find((candidate) => candidate.name === name && candidate.kind !== "state");
  if (member?.kind === "barred") return `${name} of ${design} cannot be reached: ${member.reason}.`;
  if (member?.kind === "parameter") return `${name} is a parameter of ${design}. Read it with tb.parameter("${name}").`;
  if (member !== undefined) return `${name} is inside the RTL, and cosim has only inputs and outputs.`;
  const names = members
    .filter(({ kind }) => kind !== "parameter" && kind !== "state")
    .map((candidate) => candidate.name);
  const within = names.find((candidate) => candidate.startsWith(`${name}.`) || candidate.startsWith(`${name}[`));
  const hint = within === undefined ? suggest(name, names) : `Give a whole name, as in ${pathOf(within)}.`;
  const mayBeInside = isRtl && within === undefined;
  const advice = mayBeInside ? " A signal inside the RTL must be listed in the expose option of verilog()." : "";
  return `${design} has no port "${name}". ${hint}${advice}`;
}

function pathOf(name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? `dut.${name}` : `dut[${JSON.stringify(name)}]`;
}
