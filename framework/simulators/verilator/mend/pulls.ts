import type { Job } from "../translate/job.js";
import { formatPath, type Instance, portsOf, type Step, type Variable, walk } from "../ast/netlist.js";
import { formatPlace } from "../ast/node.js";
import { inheritedPulls } from "./inherited-pulls.js";
import type { Netlist } from "../probe/elaborate.js";
import { probe } from "../probe/probe.js";
import { PullText } from "./pull-text.js";
import { isPulled, type Tristates } from "../wrap/tristate.js";

/** An open net that the wrapper must hold at its default. */
export interface Tie {
  readonly path: readonly Step[];
  readonly high: boolean;
}

/**
 * Makes pulled inputs work. Those that Verilator would misread become plain inputs in a copy of their file, and
 * wherever such an input is left open, the wrapper drives it instead.
 */
export class Pulls {
  private readonly job: Job;
  private readonly netlist: Netlist;
  private readonly tristates: Tristates;
  private readonly texts = new Map<string, PullText>();
  private stripped: ReadonlySet<Variable> = new Set();

  constructor(job: Job, netlist: Netlist, tristates: Tristates) {
    this.job = job;
    this.netlist = netlist;
    this.tristates = tristates;
  }

  /** Whether `net` is pulled up. Throws if that cannot be told. */
  isHigh({ name, storage, pulls }: Variable): boolean {
    if (pulls.length === 0) return storage === "TRI1";
    const { place } = pulls[0];
    const high = this.textOf(place.file).pullsUp(name, place);
    if (high !== undefined) return high;
    throw new Error(
      `${formatPlace(place)}: cannot tell whether ${name} is pulled up or down. ` +
        "Write the pullup or pulldown on a line of its own, without a macro.",
    );
  }

  /** Replaces the files that need it. Throws where that does not cure the design. */
  async mend(): Promise<void> {
    const misread = this.tristates.misread();
    if (misread.size === 0) return;
    const files = new Set<string>();
    for (const { node: module, variables } of this.netlist.modules) {
      for (const { name, node, pulls } of variables.filter((variable) => misread.has(variable))) {
        for (const { file } of [module.place, node.place, ...pulls.map((gate) => gate.place)]) {
          this.textOf(file).remove(name, file === module.place.file ? module.place.line : 1);
          files.add(file);
        }
      }
    }
    for (const file of files) this.job.replace(file, this.textOf(file).toString());
    // An edit of unpreprocessed text can do too little or too much, so Verilator is asked what it did.
    this.stripped = lostPulls(this.netlist, await probe(this.job));
    for (const input of misread) {
      if (!this.stripped.has(input))
        refuse(input, "it cannot edit the pull", "Write it in the module itself, without a macro.");
    }
    for (const net of this.stripped) {
      if (net.direction === "input") continue;
      refuse(net, "it shares its pull with an input", "Declare it in a statement of its own.");
    }
  }

  /** The open nets that Verilator would not give their defaults. `isDriven` tells of the top's own inputs. */
  ties(top: Instance, isDriven: (port: Variable) => boolean): Tie[] {
    // By module: the nets that need a tie when they are open, each with the pulled net that decides its level.
    const needs = inheritedPulls(this.netlist.modules);
    for (const [module, nets] of needs) {
      for (const port of portsOf(module)) if (this.stripped.has(port)) nets.set(port, port);
    }
    const ties: Tie[] = [];
    walk(top, (instance, steps) => {
      for (const [net, source] of needs.get(instance.module) ?? []) {
        const pin = instance.pins.get(net);
        const path = [...steps, ...net.scope, { name: net.name }];
        if (pin === undefined && !(instance === top && isDriven(net))) {
          ties.push({ path, high: this.isHigh(source) });
        } else if (pin !== undefined && this.stripped.has(net) && this.tristates.canFloat(pin) && this.isHigh(net)) {
          const reason = `${formatPath(path)} is driven by a net that can float, at ${formatPlace(pin.node.place)}`;
          refuse(net, reason, "Give that net a pull of its own.");
        }
      }
      // Any other open input would take a random value at power-up.
      for (const port of portsOf(instance.module)) {
        const isVector = typeof port.type !== "string" && port.type.dimensions.length === 0;
        const hasDefault = isPulled(port) || port.initial !== undefined || needs.get(instance.module)?.has(port);
        const isOpen = !instance.pins.has(port) && !(instance === top && isDriven(port));
        if (port.node.direction !== "input" || !isVector || hasDefault || !isOpen) continue;
        ties.push({ path: [...steps, { name: port.name }], high: false });
      }
    });
    return ties;
  }

  private textOf(file: string): PullText {
    const text = this.texts.get(file) ?? new PullText(this.job.read(file));
    this.texts.set(file, text);
    return text;
  }
}

function lostPulls(before: Netlist, after: Netlist): Set<Variable> {
  const pulledIn = ({ modules }: Netlist): [string, Variable][] =>
    modules.flatMap(({ node, variables }) =>
      variables
        .filter(isPulled)
        .map((net): [string, Variable] => [`${node.name} ${formatPath([...net.scope, net])}`, net]),
    );
  const kept = new Map(pulledIn(after));
  return new Set(pulledIn(before).flatMap(([key, net]) => (kept.has(key) ? [] : net)));
}

function refuse({ name, node }: Variable, reason: string, remedy: string): never {
  throw new Error(
    `${formatPlace(node.place)}: Verilator would give the pulled net ${name} a wrong value, ` +
      `and posedge cannot mend that because ${reason}. ${remedy}`,
  );
}
