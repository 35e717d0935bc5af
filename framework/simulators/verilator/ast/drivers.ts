// Which variables the design itself writes, through whatever interface ports they are handed down.
import type { Expression, Instance, Module, Step } from "./netlist.js";
import { stepOf } from "./netlist.js";
import { bitsOf, descendantsOf, type Node } from "./node.js";

type Path = readonly Step[];

interface Place {
  readonly path: Path;
  readonly module: Module;
  /** The instance behind each interface port. A step without an index stands for any element. */
  readonly ports: ReadonlyMap<string, Path>;
  readonly parent?: Place;
}

/** Where it is in doubt, a variable counts as written. */
export class Drivers {
  /** By their names, without the indices. */
  private readonly paths = new Map<string, Path[]>();
  /** The names that are written in some instance that cannot be told, as through a virtual interface. */
  private readonly anywhere = new Set<string>();
  private readonly called: ReadonlySet<string>;
  private readonly writes = new Map<Module, (Expression & { scope: Path })[]>();

  /** `around` is the wrapper, and paths start below it. */
  constructor(around: Module, modules: readonly Module[], others: readonly Node[]) {
    this.called = routinesCalled([...modules.map(({ node }) => node), ...others]);
    for (const node of others.flatMap((each) => descendantsOf(each))) this.noteMember(node);
    this.visit({ path: [], module: around, ports: new Map() });
  }

  isWritten(path: Path): boolean {
    const fits = (written: Path): boolean =>
      written.every(({ index }, at) => (index ?? path[at].index) === path[at].index);
    const isInInterface = path.length > 2;
    return (
      (isInInterface && this.anywhere.has(path[path.length - 1].name)) || (this.paths.get(keyOf(path)) ?? []).some(fits)
    );
  }

  private visit(place: Place): void {
    for (const { node, resolve, scope } of this.writesOf(place.module)) {
      const variable = node.kind === "varref" ? resolve(node.name) : undefined;
      const steps = [...(node.dotted?.split(".") ?? []), ...node.name.split(".")].filter(Boolean).map(stepOf);
      const path = variable ? [...place.path, ...variable.scope, variable] : locate(place, scope, steps);
      // A write to `bus.cb.data`, through a clocking block, reaches `bus.data`.
      const isClocked = node.kind === "varxref" && path !== undefined && steps.length > 2;
      for (const each of path === undefined ? [] : isClocked ? [path, path.toSpliced(-2, 1)] : [path]) {
        if (this.paths.get(keyOf(each))?.push(each) === undefined) this.paths.set(keyOf(each), [each]);
      }
    }
    for (const instance of place.module.instances) {
      const ports = bindingsOf(place, instance);
      this.visit({ path: [...place.path, ...instance.path], module: instance.module, ports, parent: place });
    }
  }

  private writesOf(module: Module): (Expression & { scope: Path })[] {
    const found =
      this.writes.get(module) ??
      module.items.flatMap(({ node: item, resolve, scope }) => {
        if (this.isIdle(item, module)) return [];
        const nodes = descendantsOf(item);
        for (const node of nodes) this.noteMember(node);
        const locals = new Set(nodes.flatMap(({ kind, name }) => (kind === "var" ? name : [])));
        const isOuter = ({ kind, name }: Node): boolean => kind === "varxref" || !locals.has(name);
        return nodes.filter((node) => node.isWritten && isOuter(node)).map((node) => ({ node, resolve, scope }));
      });
    this.writes.set(module, found);
    return found;
  }

  /** An interface often has tasks and clocking blocks for a testbench, which drive nothing until they are used. */
  private isIdle({ kind, name, children }: Node, module: Module): boolean {
    if (kind === "task" || kind === "func") return module.node.kind === "iface" && !this.called.has(name);
    if (kind === "clocking" || kind === "alwaysreactive") return true;
    const source = children[0]?.children[0];
    return kind === "initialstatic" && (source?.kind === "const" || children[0]?.children[1]?.name.includes("."));
  }

  private noteMember({ kind, children }: Node): void {
    if (!/^assign(w|dly)?$/.test(kind)) return;
    for (const node of descendantsOf(children[1])) if (node.kind === "membersel") this.anywhere.add(node.name);
  }
}

function keyOf(path: Path): string {
  return path.map(({ name }) => name).join(" ");
}

/** The whole path of a name that is used in the generate blocks `scope` of `place`. */
function locate(place: Place, scope: Path, steps: Path): Path | undefined {
  const [first, ...rest] = steps;
  const bound = place.ports.get(first.name);
  if (bound !== undefined) {
    const { name, index } = bound[bound.length - 1];
    return [
      ...bound.slice(0, -1),
      { name, index: index ?? (isSameRange(place, first.name, bound) ? first.index : undefined) },
      ...rest,
    ];
  }
  for (let depth = scope.length; depth >= 0; depth--) {
    const start = `${keyOf([...scope.slice(0, depth), first])} `;
    const isHere = place.module.instances.some(({ path }) => `${keyOf(path)} `.startsWith(start));
    if (isHere) return [...place.path, ...scope.slice(0, depth), ...steps];
  }
  return place.parent && locate(place.parent, [], steps);
}

/** Whether the array of interfaces on a port is numbered as the array of instances behind it is. */
function isSameRange(place: Place, port: string, bound: Path): boolean {
  const range = place.module.variables.find(({ name }) => name === port)?.interfaces;
  let owner = place;
  while (owner.parent !== undefined && !isWithin(bound, owner.path)) owner = owner.parent;
  const { name } = bound[bound.length - 1];
  const behind = owner.module.variables.find((each) => each.name.replace(/__Viftop$/, "") === name)?.interfaces;
  return range !== undefined && range.left === behind?.left && range.right === behind.right;
}

function isWithin(path: Path, outer: Path): boolean {
  return outer.every(({ name, index }, at) => path[at]?.name === name && path[at].index === index);
}

function bindingsOf(place: Place, { interfaces, path }: Instance): Map<string, Path> {
  const ports = new Map<string, Path>();
  for (const [port, { node, resolve }] of interfaces ?? []) {
    const isElement = node.kind === "arraysel" && node.children[1].kind === "const";
    const base = descendantsOf(node).find(({ kind }) => kind === "varref" || kind === "varxref");
    if (base === undefined) continue;
    const steps = [...(base.dotted?.split(".") ?? []), base.name.replace(/__Viftop$/, "")].filter(Boolean).map(stepOf);
    // Verilator counts from the lowest index.
    const range = isElement && base.kind === "varref" ? resolve(base.name)?.interfaces : undefined;
    if (range) steps[0] = { ...steps[0], index: Math.min(range.left, range.right) + Number(bitsOf(node.children[1])) };
    const found = locate(place, path.slice(0, -1), steps);
    if (found !== undefined) ports.set(port, found);
  }
  return ports;
}

/** The names of the tasks and functions that are called, other than by those of an interface that are not. */
function routinesCalled(units: readonly Node[]): Set<string> {
  const isRoutine = ({ kind }: Node): boolean => kind === "task" || kind === "func";
  const callsIn = (node: Node): string[] =>
    descendantsOf(node).flatMap(({ kind, name }) => (/^(taskref|funcref|methodcall)$/.test(kind) ? name : []));
  const routines = units.filter(({ kind }) => kind === "iface").flatMap(({ children }) => children.filter(isRoutine));
  const called = new Set(
    units.flatMap(({ children }) => children.filter((node) => !routines.includes(node)).flatMap(callsIn)),
  );
  for (const name of called) {
    for (const callee of routines.filter((each) => each.name === name).flatMap(callsIn)) called.add(callee);
  }
  return called;
}
