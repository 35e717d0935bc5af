import { indicesOf, type Range } from "../../../kernel/hierarchy.js";
import { type DataType, DataTypes, type Loose, rangeOf } from "./data-types.js";
import { bitsOf, decodeName, descendantsOf, type Node } from "./node.js";

/** One level of a hierarchical name: `lane[2]` is the name "lane" and the index 2. */
export interface Step {
  readonly name: string;
  readonly index?: number;
}

/** A net, a variable or a parameter. */
export interface Variable {
  readonly node: Node;
  readonly name: string;
  readonly direction: Node["direction"];
  readonly storage: Node["storage"];
  /** The generate blocks around it. */
  readonly scope: readonly Step[];
  readonly type: DataType;
  /** For an unpacked struct, its bits. */
  readonly loose?: Loose;
  /** For an array of interfaces, its range. */
  readonly interfaces?: Range;
  /** The `pullup` and `pulldown` gates on it. */
  readonly pulls: Node[];
  /** Whether logic that is not clocked drives it. */
  isContinuous: boolean;
  /** What its declaration gives it. For an input, that is its default. */
  initial?: bigint;
}

export interface Expression {
  readonly node: Node;
  /** The variable that a name in it stands for. */
  readonly resolve: (name: string) => Variable | undefined;
}

export interface Instance {
  /** The generate blocks around it, then its own name. */
  readonly path: readonly Step[];
  readonly module: Module;
  /** By port. One that is left open is absent. */
  readonly pins: ReadonlyMap<Variable, Expression>;
  /** What its interface ports are connected to, by their names. */
  readonly interfaces?: ReadonlyMap<string, Expression>;
}

/** A module with one set of parameter values, and only the generate blocks that those select. */
export interface Module {
  readonly node: Node;
  readonly variables: Variable[];
  readonly instances: Instance[];
  /** The continuous assignments. */
  readonly assigns: { readonly source: Expression; readonly target: Expression }[];
  /** The `always` blocks that wait for an edge or a delay. */
  readonly clocked: Expression[];
  /** All that is in it other than declarations, each with the generate blocks around it. */
  readonly items: (Expression & { readonly scope: readonly Step[] })[];
}

const BLOCKS = new Set(["begin", "genblock"]);
const EDGES = new Set(["POS", "NEG", "BOTH"]);
const SELECTS = new Set(["sel", "arraysel", "slicesel", "structsel"]);

/** Every module of the tree, each after those that it instantiates. */
export function modulesOf(root: Node, kinds: readonly string[] = ["module", "iface"]): Module[] {
  const types = new DataTypes(root);
  const nodes = root.children.filter((node) => kinds.includes(node.kind));
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const modules = new Map<Node, Module>();
  const moduleOf = (node: Node): Module => {
    let module = modules.get(node);
    if (module === undefined) {
      module = { node, variables: [], instances: [], assigns: [], clocked: [], items: [] };
      new ModuleReader(module, types, (id) => byId.has(id) && moduleOf(byId.get(id) as Node)).read(
        node,
        [],
        () => undefined,
      );
      modules.set(node, module);
    }
    return module;
  };
  nodes.forEach(moduleOf);
  return [...modules.values()];
}

export function portsOf(module: Module): Variable[] {
  return module.variables.filter(({ direction }) => direction !== undefined);
}

/** Whether it stands for an instance of an interface or an array of them, be it a port or the module's own. */
export function isInterface({ storage }: Variable): boolean {
  return storage === "IFACEREF";
}

export function isParameter({ storage }: Variable): boolean {
  return storage === "GPARAM" || storage === "LPARAM";
}

/** The variables that `expression` is made of, whole or in part. Those in its indices do not count. */
export function partsOf({ node, resolve }: Expression): Variable[] {
  if (node.kind === "varref") return [resolve(node.name) ?? []].flat();
  const operands = SELECTS.has(node.kind) ? node.children.slice(0, 1) : node.children;
  return operands.flatMap((operand) => partsOf({ node: operand, resolve }));
}

/** Calls `visit` for `top` and each instance below it, with its whole path. */
export function walk(top: Instance, visit: (instance: Instance, path: readonly Step[]) => void, path = top.path): void {
  visit(top, path);
  for (const child of top.module.instances) walk(child, visit, [...path, ...child.path]);
}

export function formatPath(path: readonly Step[]): string {
  return path.map(({ name, index }) => (index === undefined ? name : `${name}[${index}]`)).join(".");
}

class ModuleReader {
  private readonly module: Module;
  private readonly types: DataTypes;
  private readonly moduleOf: (id: string | undefined) => Module | false;

  constructor(module: Module, types: DataTypes, moduleOf: ModuleReader["moduleOf"]) {
    this.module = module;
    this.types = types;
    this.moduleOf = moduleOf;
  }

  /** Takes in the module itself, or one of its generate blocks. */
  read(block: Node, scope: readonly Step[], outer: Expression["resolve"]): void {
    const declared = block.children.filter((node) => node.kind === "var").map((node) => this.declare(node, scope));
    const own = new Map(declared.map((variable) => [variable.name, variable]));
    const resolve = (name: string): Variable | undefined => own.get(name) ?? outer(name);
    for (const node of block.children) {
      if (!BLOCKS.has(node.kind) && node.kind !== "var") this.module.items.push({ node, resolve, scope });
      if (BLOCKS.has(node.kind)) this.read(node, node.name === "" ? scope : [...scope, stepOf(node.name)], resolve);
      else if (node.kind === "cell") this.instantiate({ node, resolve }, scope);
      else if (node.kind === "pull") for (const net of partsOf({ node, resolve })) net.pulls.push(node);
      else if (node.kind === "initialstatic") this.readInitial({ node, resolve });
      else if (node.kind === "assignw" || node.kind === "always") this.readLogic({ node, resolve });
    }
  }

  private declare(node: Node, scope: readonly Step[]): Variable {
    const { name, direction, storage } = node;
    const isContinuous = direction === "input" || /WIRE|TRI|SUPPLY/.test(storage ?? "");
    const type = this.types.of(node);
    const loose = typeof type === "string" ? this.types.looseOf(node) : undefined;
    const interfaces = storage === "IFACEREF" ? this.types.arrayRangeOf(node) : undefined;
    const variable = { node, name, direction, storage, scope, type, loose, interfaces, pulls: [], isContinuous };
    if (storage !== "GENVAR" && storage !== "MODULETEMP") this.module.variables.push(variable);
    return variable;
  }

  private instantiate({ node, resolve }: Expression, scope: readonly Step[]): void {
    const module = this.moduleOf(node.link);
    if (module === false) return;
    const connectable = module.variables.filter((variable) => variable.direction ?? isInterface(variable));
    const ports = new Map(
      connectable.flatMap((port) => [[port.name, port] as const, [` ${port.node.id}`, port] as const]),
    );
    const pins = new Map<Variable, Expression>();
    const interfaces = new Map<string, Expression>();
    const unnumbered = ({ name }: Node): Variable | undefined =>
      connectable.filter(({ direction }) => name.startsWith("__pinNumber") && !direction)[interfaces.size];
    for (const pin of node.children.filter((child) => child.kind === "pin" && child.children.length > 0)) {
      // The XML does not number interface ports, so those that are connected by position are taken in order.
      const port = ports.get(pin.link === undefined ? pin.name : ` ${pin.link}`) ?? unnumbered(pin);
      if (port === undefined) continue;
      const expression = { node: pin.children[0], resolve };
      if (port.direction === undefined) interfaces.set(port.name, expression);
      else pins.set(port, expression);
      if (port.direction !== "input") markContinuous(expression);
    }
    const isArray = node.children.some((child) => child.kind === "range");
    for (const index of isArray ? indicesOf(rangeOf(node)) : [undefined]) {
      this.module.instances.push({ path: [...scope, { name: node.name, index }], module, pins, interfaces });
    }
  }

  private readInitial({ node, resolve }: Expression): void {
    const [source, target] = node.children[0]?.children ?? [];
    const variable = target?.kind === "varref" ? resolve(target.name) : undefined;
    if (variable !== undefined && /^\d+'/.test(source.name)) variable.initial = bitsOf(source);
  }

  private readLogic({ node, resolve }: Expression): void {
    const nodes = descendantsOf(node);
    const waits = nodes.some(
      (each) => each.kind === "delay" || (each.kind === "senitem" && EDGES.has(each.edge ?? "")),
    );
    if (waits && node.kind === "always") this.module.clocked.push({ node, resolve });
    for (const assign of nodes.filter(({ kind }) => /^assign(w|dly)?$/.test(kind))) {
      const [source, target] = assign.children.map((child) => ({ node: child, resolve }));
      if (assign.kind === "assignw") this.module.assigns.push({ source, target });
      if (assign.kind === "assignw" || !waits) markContinuous(target);
    }
  }
}

function markContinuous(target: Expression): void {
  for (const variable of partsOf(target)) variable.isContinuous = true;
}

/** From the name of a generate block, or from a part of a hierarchical name. An index that is not a number is dropped. */
export function stepOf(text: string): Step {
  const [, name = text, index = ""] = /^(.+?)(?:__BRA__|\[)(.*?)(?:__KET__|\])$/.exec(text) ?? [];
  const digits = decodeName(index);
  return { name: decodeName(name), index: /^-?\d+$/.test(digits) ? Number(digits) : undefined };
}
