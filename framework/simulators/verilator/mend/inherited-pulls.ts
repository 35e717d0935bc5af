import { type Expression, type Module, partsOf, type Variable } from "../ast/netlist.js";
import { descendantsOf } from "../ast/node.js";
import { isPulled } from "../wrap/tristate.js";

/**
 * A plain net that is wired straight to a pulled input is the same net, and so is pulled too, which Verilator ignores.
 * For each module, gives the inputs and the undriven wires that are like that, each with the input whose pull it has.
 * Each module must come after those that it instantiates.
 */
export function inheritedPulls(modules: readonly Module[]): Map<Module, Map<Variable, Variable>> {
  const all = new Map<Module, Map<Variable, Variable>>();
  for (const module of modules) {
    const sources = new Map<Variable, Variable>();
    for (const child of module.instances) {
      for (const [port, pin] of child.pins) {
        const source = isPulled(port) ? port : all.get(child.module)?.get(port);
        if (source === undefined || port.direction !== "input") continue;
        for (const net of wiresOf(pin).filter(isPlain)) sources.set(net, source);
      }
    }
    dropDriven(sources, module, modules);
    all.set(module, sources);
  }
  return all;
}

/** The whole nets that a pin is a concatenation of. */
function wiresOf({ node, resolve }: Expression): Variable[] {
  if (node.kind === "varref") return [resolve(node.name) ?? []].flat();
  return node.kind === "concat" ? node.children.flatMap((part) => wiresOf({ node: part, resolve })) : [];
}

function isPlain(net: Variable): boolean {
  const { type, direction, storage = "", initial } = net;
  const isNet = direction === undefined ? storage.endsWith("WIRE") : direction === "input";
  return isNet && typeof type !== "string" && type.dimensions.length === 0 && !isPulled(net) && initial === undefined;
}

function dropDriven(nets: Map<Variable, Variable>, module: Module, modules: readonly Module[]): void {
  const outputs = module.instances.flatMap(({ pins }) =>
    [...pins].flatMap(([port, pin]) => (port.direction === "input" ? [] : pin)),
  );
  for (const target of [...outputs, ...module.assigns.map((assign) => assign.target)]) {
    for (const net of partsOf(target)) nets.delete(net);
  }
  // Verilator makes a constant driver into an initial value, and a hierarchical name may be a driver anywhere.
  const wires = [...nets.keys()].filter((net) => net.direction === undefined);
  if (wires.length === 0) return;
  const named = new Set([
    ...descendantsOf(module.node)
      .filter(({ kind }) => kind.startsWith("assign"))
      .flatMap(({ children }) => children.slice(1, 2).flatMap((target) => descendantsOf(target)))
      .map(({ name }) => name),
    ...modules.flatMap(({ node }) => descendantsOf(node).flatMap((each) => (each.kind === "varxref" ? each.name : []))),
  ]);
  for (const wire of wires) if (named.has(wire.name)) nets.delete(wire);
}
