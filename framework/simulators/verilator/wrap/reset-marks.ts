import { literalOf } from "../../../rtl/literals.js";
import { formatPath, type Instance, type Module } from "../ast/netlist.js";
import { type Reset, resetOf, resetsOf } from "../ast/resets.js";
import type { Site } from "../ast/sites.js";
import { resetMarker } from "../mend/reset-edges.js";
import { type Reference, referenceTo } from "./references.js";

/** The wrapper's lines by which mend/reset-edges.ts finds every asynchronous reset. */
export function resetMarks(sites: readonly Site[]): Reference[] {
  const known = new Map<Module, Reset[]>();
  return sites.flatMap((site) => {
    const { module } = site.instance;
    const resets = known.get(module) ?? resetsOf(module);
    known.set(module, resets);
    return resets.map((reset) => markOf(site, reset));
  });
}

function markOf(site: Site, reset: Reset): Reference {
  const { edge, path: inner, select } = reset;
  const path = [...site.path, ...inner];
  const { parent } = site;
  const outer = parent && feedOf(site.instance, parent.instance.module, reset);
  const warning =
    `Warning: if ${formatPath(path)} is asserted from time 0, it will not reset until a clock edge. ` +
    "Give each generate block around it a name of its own.";
  return {
    path,
    text: resetMarker(`${edge} ${referenceTo(path)}${select}`),
    otherwise: outer ? markOf(parent, outer) : { path: [], text: `initial $display("%s", ${literalOf("", warning)});` },
  };
}

/** The signal in `around` that feeds a port of `instance` serves as well as the port. */
function feedOf({ pins, interfaces }: Instance, around: Module, reset: Reset): Reset | undefined {
  const [first, ...rest] = reset.path;
  const bus = interfaces?.get(first.name);
  if (bus?.node.kind === "varref") {
    const scope = bus.resolve(bus.node.name)?.scope ?? [];
    return { ...reset, path: [...scope, { ...first, name: bus.node.name.replace(/__Viftop$/, "") }, ...rest] };
  }
  const pin = [...pins].find(([port]) => port.name === first.name)?.[1];
  return pin && rest.length === 0 && reset.select === "" ? resetOf(reset.edge, pin, around) : undefined;
}
