import { type Expression, type Module, partsOf, type Variable } from "../ast/netlist.js";
import type { Node } from "../ast/node.js";

/** Operators that pass a `z` on. */
const TRANSPARENT = /^(concat|replicate|extends?|sel|arraysel|cond)$/;

export function isPulled({ storage, pulls }: Variable): boolean {
  return storage === "TRI0" || storage === "TRI1" || pulls.length > 0;
}

/** Which nets of a design can float, and which pulled inputs Verilator gets wrong. */
export class Tristates {
  private readonly modules: readonly Module[];
  private readonly floating = new Set<Variable>();

  /** Each module must come after those that it instantiates. */
  constructor(modules: readonly Module[]) {
    this.modules = modules;
    for (const { variables, instances, assigns } of modules) {
      this.addFloating(variables.filter(({ direction }) => direction === "inout"));
      for (const [port, pin] of instances.flatMap(({ pins }) => [...pins])) {
        if (this.floating.has(port)) this.addFloating(partsOf(pin));
      }
      for (let known = -1; known < this.floating.size;) {
        known = this.floating.size;
        for (const { source, target } of assigns) if (this.canFloat(source)) this.addFloating(partsOf(target));
      }
    }
  }

  isTristate(variable: Variable): boolean {
    return isPulled(variable) || this.floating.has(variable);
  }

  canFloat({ node, resolve }: Expression): boolean {
    if (node.kind === "bufif1") return true;
    if (node.kind === "const") return /^\d+'s?[bh].*z/.test(node.name);
    if (node.kind === "varref") return this.floating.has(resolve(node.name) as Variable);
    const operands = node.children.slice(node.kind === "cond" ? 1 : 0);
    // Verilator turns a one-bit `a ? 0 : 'z` into `~a & 'z`.
    const passes = (operand: Node): boolean =>
      TRANSPARENT.test(node.kind) || (/^(and|or)$/.test(node.kind) && operand.kind === "const");
    return operands.some((operand) => passes(operand) && this.canFloat({ node: operand, resolve }));
  }

  /**
   * Verilator counts a tristate net as driven only by what is inside its module. So where a pulled input or an inout
   * feeds more tristate logic, that logic sees `z`. These are the inputs that must lose their pulls to prevent it.
   */
  misread(): Set<Variable> {
    const found = new Set<Variable>();
    const addInputsOf = (expression: Expression): void => {
      for (const part of partsOf(expression)) if (isPulledInput(part)) found.add(part);
    };
    for (const { instances, assigns } of this.modules) {
      for (const [port, pin] of instances.flatMap(({ pins }) => [...pins])) {
        if (port.direction === "inout") addInputsOf(pin);
        if (!isPulledInput(port)) continue;
        if (partsOf(pin).some((part) => isPulled(part) || part.direction === "inout")) found.add(port);
      }
      for (const { source, target } of assigns) {
        if (partsOf(target).some((part) => this.isTristate(part))) addInputsOf(source);
      }
    }
    return found;
  }

  private addFloating(nets: readonly Variable[]): void {
    for (const net of nets) if (!isPulled(net)) this.floating.add(net);
  }
}

function isPulledInput(variable: Variable): boolean {
  return variable.direction === "input" && isPulled(variable);
}
