import { isPort } from "../../../kernel/hierarchy.js";
import type { Module, Variable } from "../ast/netlist.js";
import type { Survey } from "./survey.js";
import { WRAPPER } from "./wrapper.js";

/** From this version on, Verilator may crash if it is to trace a nested array in a design that has a `force`. */
const FIRST_TO_CRASH = 5.044;

/** Verilator's control file for the real run. */
export function configSource(
  top: string,
  { members, exposed, wiring, netlist }: Survey,
  version: number,
  traceDepth = Infinity,
): string {
  // The ports are in the waveform already.
  const ports = members
    .filter((member) => isPort(member) && /^[\w$]+$/.test(top + member.name.replace(/\[\d+\]|\./g, "")))
    .map(({ name }) => `${top}.${name.replace(/[[\]]/g, "?")}`);
  const nested = (wiring.releases.length > 0 && version >= FIRST_TO_CRASH ? netlist.modules : [])
    .flatMap(({ variables }) => variables.filter(isNestedArray))
    .map(({ name }) => `*.${patternOf(name)}`);
  // From 5.048 on, --trace-depth lets deeper modules through.
  const inside = `tracing_on -scope "${WRAPPER}.${patternOf(top)}" -levels ${traceDepth}`;
  const depth = traceDepth === Infinity || traceDepth === 0 ? [] : ['tracing_off -scope "*"', inside];
  const untraced = [...ports, ...nested].map((path) => `tracing_off -scope "${WRAPPER}.${path}"`);
  // An exposed signal must be kept as it is, and may be changed from outside.
  const kept = exposed.map(
    ({ module, variable }) => `public_flat_rw ${select(module)} -var "${patternOf(variable.name)}"`,
  );
  // Inlining merges a port with what it is connected to, and a force would then reach both or neither.
  // The top is the exception: Verilator 5.006 would trace its ports after all.
  const whole = [...new Set(exposed.map(({ module }) => module))]
    .flatMap((module) => [module, ...module.instances.map((instance) => instance.module)])
    .filter(({ node }) => node.original !== top && node.kind !== "iface")
    .map((module) => `no_inline ${select(module)}`);
  return ["`verilator_config", ...new Set([...depth, ...untraced, ...kept, ...whole]), ""].join("\n");
}

function isNestedArray({ type }: Variable): boolean {
  if (typeof type === "string") return type.startsWith("an array");
  const { dimensions, packed } = type;
  return dimensions.length > (packed.element === undefined && packed.fields === undefined ? 1 : 0);
}

function select({ node }: Module): string {
  return `-module "${patternOf(node.original ?? node.name)}"`;
}

/** Versions of Verilator differ in how they spell an unusual name here. To match too much does no harm. */
function patternOf(name: string): string {
  return name.replace(/^\d|\W+|__+/g, "*");
}
