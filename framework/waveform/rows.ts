import type { Layout, Trace } from "../kernel/backend.js";
import type { Member } from "../kernel/hierarchy.js";
import type { Label } from "../kernel/labels.js";
import type { Logic } from "../kernel/logic.js";
import type { Snapshot } from "./write/history.js";
import type { OwnShape, OwnSignal } from "./write/own-signals.js";
import { fullName, pathOf, testbenchScope } from "./write/vcd-header.js";

/** The sections of a view of a run, from the top. */
export const GROUPS = ["clocks", "inputs", "outputs", "testbench"] as const;

/** One line of a view of a run. */
export interface Row {
  readonly group: (typeof GROUPS)[number];
  /** The name of the port or signal. Twins share it. */
  readonly name: string;
  readonly label: string;
  readonly fullName: string;
  readonly width: number;
  readonly format: OwnShape["format"];
  /** Present for an enum. */
  readonly labels?: readonly Label[];
  /** The interface that it is a signal of, or another heading for a viewer. */
  readonly section?: string;
  readonly isFaulty: boolean;
  /** Whether it is the flag of `cosim`. */
  readonly isFlag: boolean;
  readonly valueIn: (step: Snapshot) => Logic | undefined;
}

export interface Scene {
  readonly design: string;
  readonly layout: Layout;
  readonly own: readonly OwnSignal[];
  /** The inputs that `tb.clock` drives. */
  readonly clocks: readonly string[];
  /** The ports that a failure blames. */
  readonly faulty: readonly string[];
}

/** Whether an input is called as clocks are, and not as their enables are. */
export function isClockName(name: string): boolean {
  return /clk|clock|(^|_)[st]?ck($|_|\d)/i.test(name) && !/(ck|clk)\d*_?(en|ce$|sel|re?s|lock|valid|gate)/i.test(name);
}

/** The enums inside the design that its waveform has. They are for a viewer, as their values are not at hand. */
export function stateRowsOf(design: string, { traces, internals = "" }: Layout, members: readonly Member[]): Row[] {
  const enums = members.flatMap((member) => {
    const isInside = member.kind === "state" || (member.kind === "internal" && member.dimensions.length === 0);
    return isInside && member.type.labels !== undefined ? member : [];
  });
  const declared = enums.length === 0 ? new Map<string, string>() : namesIn(internals);
  const scope =
    fullName([], { name: design, width: 1 }) + (traces.some(({ side }) => side !== undefined) ? ".rtl" : "");
  return enums.flatMap(({ name, type: { width, labels } }): Row[] => {
    const inside = declared.get(name);
    const row = { name, label: name, width, labels, isFaulty: false, isFlag: false, valueIn: () => undefined };
    return inside === undefined
      ? []
      : [{ ...row, group: "outputs", section: "states", fullName: `${scope}.${inside}`, format: "unsigned" }];
  });
}

/** For each variable of these declarations, by its path, the name by which GTKWave knows it. */
function namesIn(declarations: string): Map<string, string> {
  const names = new Map<string, string>();
  const scopes: string[] = [];
  for (const line of declarations.split("\n")) {
    const [keyword, , scope, , name, range] = line.trim().split(/\s+/);
    if (keyword === "$scope") scopes.push(scope);
    else if (keyword === "$upscope") scopes.pop();
    else if (keyword === "$var") {
      const path = [...scopes, name].join(".");
      names.set(path.replace(/\((-?\d+)\)/g, "[$1]"), path + (range === "$end" ? "" : range));
    }
  }
  return names;
}

/** The rows of a run in the order in which to show them: by group, and each output directly above its twin. */
export function rowsOf({ design, layout, own, clocks, faulty }: Scene): Row[] {
  const isCosim = layout.traces.some((trace) => trace.side !== undefined);
  const rowOfTrace = (trace: Trace): Row => {
    const { name, width, side, direction, channel, labels } = trace;
    const scopes = pathOf(name);
    const leaf = scopes.pop() as string;
    const isClock = clocks.includes(name) || (width === 1 && isClockName(name));
    const isFlag = isCosim && side === undefined;
    return {
      group: direction === "output" ? "outputs" : isClock ? "clocks" : "inputs",
      name,
      label: side && direction === "output" ? `${name} (${side})` : name,
      fullName: fullName([design, ...(side ? [side] : []), ...scopes], { name: leaf, width }),
      labels,
      section: scopes.length > 0 && !isClock ? scopes.join(".") : undefined,
      width,
      format: trace.signed && width > 1 ? "signed" : "unsigned",
      isFaulty: !isFlag && faulty.includes(name),
      isFlag,
      valueIn: (step) => step.values[channel],
    };
  };
  const rowOfOwn = (signal: OwnSignal): Row => {
    const { name, width, format, twinOf } = signal.shape;
    return {
      group: twinOf === undefined ? "testbench" : "outputs",
      name: twinOf ?? name,
      label: twinOf === undefined ? name : `${twinOf} (recorded)`,
      fullName: fullName([testbenchScope(design)], signal.shape),
      width,
      format,
      isFaulty: twinOf !== undefined && faulty.includes(twinOf),
      isFlag: false,
      valueIn: (step) => signal.valueAt(step.time),
    };
  };
  const ports = layout.traces.filter((trace) => trace.side !== "model" || trace.direction === "output");
  const rows = [...ports.map(rowOfTrace), ...own.map(rowOfOwn)];
  const places = new Map([...new Set(rows.map((row) => row.name))].map((name, place) => [name, place]));
  const placeOf = (row: Row): number => (row.isFlag ? -1 : (places.get(row.name) as number));
  return rows.sort((a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group) || placeOf(a) - placeOf(b));
}
