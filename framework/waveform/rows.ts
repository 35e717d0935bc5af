import type { Layout, Trace } from "../kernel/backend.js";
import type { Logic } from "../kernel/logic.js";
import type { Snapshot } from "./write/history.js";
import type { OwnShape, OwnSignal } from "./write/own-signals.js";
import { fullName, testbenchScope } from "./write/vcd-header.js";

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

/** The rows of a run in the order in which to show them: by group, and each output directly above its twin. */
export function rowsOf({ design, layout, own, clocks, faulty }: Scene): Row[] {
  const isCosim = layout.traces.some((trace) => trace.side !== undefined);
  const rowOfTrace = (trace: Trace): Row => {
    const { name, width, side, direction, channel } = trace;
    const isClock = clocks.includes(name) || (width === 1 && isClockName(name));
    const isFlag = isCosim && side === undefined;
    return {
      group: direction === "output" ? "outputs" : isClock ? "clocks" : "inputs",
      name,
      label: side && direction === "output" ? `${name} (${side})` : name,
      fullName: fullName(side ? [design, side] : [design], trace),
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
