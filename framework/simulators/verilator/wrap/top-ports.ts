// What the testbench has as ports: the top's own, the signals of its interface ports, and those of a top without ports.
import { suggest } from "../../../kernel/errors.js";
import { countOf } from "../../../kernel/hierarchy.js";
import { WIDEST_PORT } from "../../../kernel/port.js";
import type { WrapOptions } from "../../../rtl/top-options.js";
import { checkConnect, checkPulls } from "../../../rtl/top/choices.js";
import type { BitsType } from "../../../rtl/top/declared.js";
import { MOST_PORTS, totalOf } from "../../../rtl/top/limits.js";
import { Drivers } from "../ast/drivers.js";
import { formatPath, isParameter, type Module, portsOf } from "../ast/netlist.js";
import { moduleOf, type Netlist } from "../probe/elaborate.js";
import type { Planned } from "../probe/plan.js";
import type { Found } from "./expose.js";

export interface TopPort extends Found {
  readonly kind: "input" | "output" | "inout";
  readonly type: BitsType;
  /** How the wrapper reaches it: by a pin of the top's instance, by its hierarchical name, or where it is stored. */
  readonly way: "pin" | "name" | "storage";
  readonly pull?: "up" | "down";
}

/** In a top without ports, a longer array is taken for a memory, which has to be exposed. */
const LONGEST_ARRAY = 64;
/** The oldest Verilator that is known to resolve a tristate net in an interface. */
const INOUTS_WORK = 5.05;

export class TopPorts {
  readonly ports: TopPort[] = [];
  /** What would have been a port, and why it is none. */
  readonly barred = new Map<string, string>();
  /** The inputs of interfaces that follow an input of the top. */
  readonly wires: { readonly target: Found; readonly source: TopPort }[] = [];
  private known: Drivers | undefined;

  /** `all` are the variables of the whole design. */
  constructor(
    private readonly netlist: Netlist,
    all: readonly Found[],
    private readonly options: WrapOptions,
    private readonly version: number,
  ) {
    const { top, connect, pulls = {} } = options;
    const signals = all.filter(({ variable }) => !isParameter(variable));
    const below = ({ name }: Planned): Found[] => signals.filter(({ path }) => path[0].name === name);
    const [inside, interfaces] = [below(netlist.placed[0]), netlist.placed.filter(({ port }) => port !== undefined)];
    for (const found of inside.filter(({ path, variable }) => path.length === 2 && variable.direction !== undefined)) {
      this.add(found, found.variable.direction, "pin");
    }
    for (const each of interfaces) this.addInterface(each, below(each));
    if (interfaces.length + portsOf(netlist.top).length === 0) this.addOwnSignals(inside);
    checkConnect(top, [...this.ports, ...interfaces, ...[...this.barred.keys()].map((name) => ({ name }))], connect);
    for (const each of interfaces) this.wire(each);
    checkPulls(
      top,
      this.ports.filter(({ way }) => way === "pin"),
      pulls,
    );
  }

  private get drivers(): Drivers {
    const { around, modules, root } = this.netlist;
    return (this.known ??= new Drivers(
      around,
      modules,
      root.children.filter(({ kind }) => kind === "package" || kind === "class"),
    ));
  }

  private add(found: Found, direction: string | undefined, way: TopPort["way"]): void {
    const { name, path, variable } = found;
    const { connect, pulls = {} } = this.options;
    const type = (way === "storage" ? undefined : variable.loose) ?? variable.type;
    const bar = (reason: string): void => void this.barred.set(name, reason);
    if (
      connect !== undefined &&
      !connect.includes(name) &&
      (path[0].name === this.options.top || !connect.includes(path[0].name))
    ) {
      bar("the connect option leaves it out");
    } else if (typeof type === "string") bar(`it is ${type}, and a testbench can only reach bits`);
    else if (direction === "ref") bar("it is a ref port");
    else if (direction === "inout" && type.dimensions.length > 0) bar("it is an unpacked array of inouts");
    else if (direction === "inout" && way !== "pin" && this.version < INOUTS_WORK) {
      bar(
        `it is an inout in an interface, which Verilator ${this.version.toFixed(3)} cannot drive and ${INOUTS_WORK.toFixed(3)} can`,
      );
    } else {
      const pull = Object.hasOwn(pulls, name) ? pulls[name] : undefined;
      this.ports.push({ ...found, kind: direction as TopPort["kind"], type, way, pull });
    }
  }

  /** Without a modport, the design drives what it writes, and the testbench drives the rest. */
  private addInterface(planned: Planned, signals: readonly Found[]): void {
    const modport = planned.port?.modport;
    const listed = modport === undefined ? undefined : directionsOf(moduleOf(this.netlist.around, planned), modport);
    for (const each of signals.filter(
      ({ module, variable }) => module.node.kind === "iface" && variable.scope.length === 0,
    )) {
      const found = {
        ...each,
        name: formatPath([{ ...each.path[0], name: planned.port?.name ?? "" }, ...each.path.slice(1)]),
      };
      const { path, variable } = found;
      const isOwn = path.length === 2;
      const direction = isOwn ? listed?.get(variable.name) : undefined;
      const isPort = isOwn && variable.direction === "input";
      if (listed !== undefined && direction === undefined && !isPort) {
        this.barred.set(found.name, `the modport ${modport} leaves it out. List it in the expose option`);
      } else if (direction === "output" || direction === "inout") this.add(found, direction, "name");
      else this.add(found, this.isDriven(found, isOwn) ? "output" : "input", "name");
    }
  }

  /** The usual wrapper of other testbenches: signals that nothing drives, around the design. */
  private addOwnSignals(inside: readonly Found[]): void {
    const instances = new Set(
      this.netlist.top.instances.filter(({ module }) => module.node.kind === "iface").map(({ path }) => path[0].name),
    );
    const own = inside.filter(({ path, module, variable: { type } }) => {
      const isNear = path.length === 2 || (module.node.kind === "iface" && instances.has(path[1].name));
      return (
        isNear &&
        typeof type !== "string" &&
        countOf(type.dimensions) <= LONGEST_ARRAY &&
        type.packed.width <= WIDEST_PORT
      );
    });
    if (totalOf(own.map(({ name, variable }) => ({ name, type: variable.type as BitsType }))) > MOST_PORTS) return;
    // The storage of an input takes no second driver, so nothing breaks if the design writes it after all.
    for (const found of own) {
      if (this.isDriven(found, false)) this.add(found, "output", "name");
      else this.add(found, "input", "storage");
    }
  }

  /** `isOpen` says that nothing is connected to the ports of its instance. */
  private isDriven({ path, variable }: Found, isOpen: boolean): boolean {
    return (!isOpen && variable.direction !== undefined) || variable.pulls.length > 0 || this.drivers.isWritten(path);
  }

  /** A port of the interface that the modport hides from the design can only be meant to follow the top's of that name. */
  private wire(planned: Planned): void {
    const { name: portName = "", modport, wires = {} } = planned.port ?? {};
    const module = moduleOf(this.netlist.around, planned);
    const listed = modport === undefined ? undefined : directionsOf(module, modport);
    for (const target of this.ports.filter(
      ({ path, variable }) => path[0].name === planned.name && path.length === 2 && variable.direction === "input",
    )) {
      const { name } = target.variable;
      const fitting = this.ports.filter(
        (each) =>
          each !== target &&
          each.kind === "input" &&
          each.type.packed.width === target.type.packed.width &&
          each.type.dimensions.length === 0,
      );
      const isGiven = Object.hasOwn(wires, name);
      const source = fitting.find(
        (each) => each.name === (isGiven ? wires[name] : listed?.has(name) === false ? name : ""),
      );
      if (source === undefined && isGiven) {
        const advice = suggest(
          wires[name],
          fitting.map((each) => each.name),
        );
        throw new Error(
          `interfaces.${portName}.${name} must name an input of ${this.options.top} that is as wide. ${advice}`,
        );
      }
      if (source === undefined) continue;
      this.wires.push({ target, source });
      this.ports.splice(this.ports.indexOf(target), 1);
      this.barred.set(target.name, `it is wired to ${source.name}. Drive that`);
    }
  }
}

function directionsOf({ node }: Module, modport: string): Map<string, string | undefined> {
  const modports = node.children.filter(({ kind }) => kind === "modport");
  const items = modports.find(({ name }) => name === modport)?.children;
  if (items === undefined) {
    throw new Error(
      `${node.original} has no modport "${modport}". ${suggest(
        modport,
        modports.map(({ name }) => name),
      )}`,
    );
  }
  const signals = items.filter(({ kind }) => kind === "modportvarref");
  const renamed = signals.find(({ children }) => children.length > 0);
  if (renamed !== undefined) {
    throw new Error(
      `The modport ${modport} of ${node.original} gives ${renamed.name} by an expression. Test a module around the top that has the interface.`,
    );
  }
  return new Map(signals.map(({ name, direction }) => [name, direction]));
}
