import type { PackedType, Range } from "../../../kernel/hierarchy.js";
import { identifierOf } from "../../../rtl/literals.js";
import { type Expression, type Module, type Step, stepOf } from "./netlist.js";
import { bitsOf, descendantsOf, type Node } from "./node.js";

/** An asynchronous set or reset of some register. */
export interface Reset {
  readonly edge: "posedge" | "negedge";
  /** The signal, from its module. */
  readonly path: readonly Step[];
  /** Which bit of it, as Verilog: `[2][7]`, `.clear`, or nothing. */
  readonly select: string;
}

type Signal = Omit<Reset, "edge">;

const EDGES: Readonly<Record<string, Reset["edge"]>> = { POS: "posedge", NEG: "negedge" };

/** As for a synthesis tool, they are those edges of an `always` block that its body tests. The other is its clock. */
export function resetsOf(module: Module): Reset[] {
  const resets = module.clocked.flatMap(({ node, resolve }) => {
    const items = node.children.filter(({ kind }) => kind === "sentree").flatMap(({ children }) => children);
    if (items.length < 2 || !items.every(({ edge = "" }) => edge in EDGES)) return [];
    const body = node.children.filter(({ kind }) => kind !== "sentree").flatMap((child) => descendantsOf(child));
    const tests = body.flatMap(({ kind, children }) => (/^(if|cond)$/.test(kind) ? descendantsOf(children[0]) : []));
    const firstTest = tests.length === 0 ? [] : descendantsOf(tests[0]);
    const found = [body, tests, firstTest]
      .map((nodes) => items.filter(({ children }) => nodes.some((each) => isSame(each, children[0]))))
      .find(({ length }) => length < items.length);
    return (found ?? []).flatMap(
      ({ edge = "", children }) => resetOf(EDGES[edge], { node: children[0], resolve }, module) ?? [],
    );
  });
  return [...new Map(resets.map((reset) => [JSON.stringify(reset), reset])).values()];
}

/** That edge of an expression in `module`, if it is one bit of a signal or its inverse. */
export function resetOf(edge: Reset["edge"], { node, resolve }: Expression, module: Module): Reset | undefined {
  if (/^(log)?not$/.test(node.kind)) {
    return resetOf(edge === "posedge" ? "negedge" : "posedge", { node: node.children[0], resolve }, module);
  }
  const signal = signalOf({ node, resolve }, module);
  return signal && { ...signal, edge };
}

function isSame(a: Node, b: Node): boolean {
  if (a.kind !== b.kind || a.children.length !== b.children.length) return false;
  if (a.kind === "const" && /'/.test(a.name) && /'/.test(b.name)) return bitsOf(a) === bitsOf(b);
  return a.name === b.name && a.children.every((child, index) => isSame(child, b.children[index]));
}

/** Undefined for anything but one bit of a signal in the module, in one of its instances or in an interface. */
function signalOf({ node, resolve }: Expression, module: Module): Signal | undefined {
  if (node.kind === "varxref") {
    const path = [...(node.dotted ?? "").split("."), node.name].map(stepOf);
    const { name } = path[0];
    const isBelow = resolve(name) !== undefined || module.instances.some((child) => child.path[0].name === name);
    return isBelow ? { path, select: "" } : undefined;
  }
  // Verilator counts these from the lowest bit, and from the lowest index of an unpacked array.
  const offsets: number[] = [];
  let base = node;
  for (; /^(array)?sel$/.test(base.kind) && base.children[1].kind === "const"; base = base.children[0]) {
    offsets.unshift(Number(bitsOf(base.children[1])));
  }
  const variable = base.kind === "varref" ? resolve(base.name) : undefined;
  if (variable === undefined || typeof variable.type === "string") return undefined;
  const { dimensions, packed } = variable.type;
  const indices = dimensions.map(({ left, right }, at) => `[${Math.min(left, right) + offsets[at]}]`);
  const bit = offsets.slice(dimensions.length).reduce((sum, offset) => sum + offset, 0);
  return { path: [...variable.scope, { name: variable.name }], select: indices.join("") + selectOf(packed, bit) };
}

function selectOf({ width, range, element, fields }: PackedType, bit: number): string {
  const field = fields?.find(({ offset, type }) => offset <= bit && bit < offset + type.width);
  if (field !== undefined) return `.${identifierOf(field.name, "field")}${selectOf(field.type, bit - field.offset)}`;
  if (width === 1) return "";
  if (element === undefined) return `[${indexIn(range, bit)}]`;
  return `[${indexIn(range, Math.floor(bit / element.width))}]${selectOf(element, bit % element.width)}`;
}

function indexIn({ left, right }: Range, offset: number): number {
  return left >= right ? right + offset : right - offset;
}
