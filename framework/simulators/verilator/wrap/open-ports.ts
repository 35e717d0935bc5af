// Verilator cannot sense an open port, but the wrapper knows of them. A core that needs to know declares
// `reg posedge_open_<port> = 0`, and the wrapper sets that in each instance where nothing drives the port.
import { literalOf } from "../../../rtl/literals.js";
import { formatPath, type Module, portsOf, type Variable } from "../ast/netlist.js";
import type { Site } from "../ast/sites.js";
import { inheritedPulls } from "../mend/inherited-pulls.js";
import { type Reference, referenceTo } from "./references.js";

const PREFIX = "posedge_open_";

/** `isDriven` tells of the top's own inputs. */
export function openPortFlags(
  sites: readonly Site[],
  modules: readonly Module[],
  isDriven: (port: Variable) => boolean,
): Reference[] {
  const flags = new Map(modules.map((each) => [each, each.variables.filter(({ name }) => name.startsWith(PREFIX))]));
  if ([...flags.values()].every(({ length }) => length === 0)) return [];
  const unpulled = inheritedPulls(modules);
  const isOpen = ({ instance, parent }: Site, port: Variable): boolean => {
    if (parent === undefined) return !isDriven(port);
    const pin = instance.pins.get(port);
    if (pin === undefined) return true;
    if (pin.node.kind === "const") return /'s?[bh]z+$/.test(pin.node.name);
    const net = pin.node.kind === "varref" ? pin.resolve(pin.node.name) : undefined;
    if (net === undefined || !unpulled.get(parent.instance.module)?.has(net)) return false;
    return net.direction === undefined || isOpen(parent, net);
  };
  return sites.flatMap((site) =>
    (flags.get(site.instance.module) ?? []).flatMap(({ name, scope }) => {
      const port = portsOf(site.instance.module).find((each) => PREFIX + each.name === name);
      if (port === undefined || !isOpen(site, port)) return [];
      const path = [...site.path, ...scope, { name }];
      const refusal =
        `${port.name} of ${formatPath(site.path)} is open, and Verilator cannot be told so. ` +
        "Connect it, or give each generate block around that instance a name of its own.";
      const otherwise = { path: [], text: `initial $fatal(1, "%s", ${literalOf("", refusal)});` };
      return { path, text: `initial ${referenceTo(path)} = 1;`, otherwise };
    }),
  );
}
