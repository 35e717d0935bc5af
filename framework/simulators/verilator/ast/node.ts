import type { Label } from "../../../kernel/labels.js";

export interface Place {
  /** As Verilator names it. */
  readonly file: string;
  readonly line: number;
  /** From 1, and after macros have been expanded. */
  readonly column: number;
}

/** A node of Verilator's elaborated syntax tree, the same whether it was written as XML or as JSON. */
export interface Node {
  /** Verilator's name for its class, in lower case: `var`, `cell`, `assignw`. */
  readonly kind: string;
  /** One character a byte. For a constant, its text. */
  readonly name: string;
  readonly place: Place;
  /** In Verilator's order. An assignment has its source first, and then its target. */
  readonly children: Node[];
  /** What others call a module, a data type or a port by. */
  readonly id?: string;
  /** The `id` of a cell's module, a pin's port, a variable's data type, or a data type's element. */
  readonly link?: string;
  /** A module's name in the source. */
  readonly original?: string;
  /** `input`, `output`, `inout` or `ref`. */
  readonly direction?: string;
  /** What kind of variable it is, in Verilator's words: `WIRE`, `TRI1`, `GPARAM`. */
  readonly storage?: string;
  /** Of a sensitivity: `POS`, `NEG` and so on. */
  readonly edge?: string;
  /** What stands before the last dot of a hierarchical name. */
  readonly dotted?: string;
  /** Those of the enum that `link` should lead to, where it leads past it. */
  readonly labels?: readonly Label[];
  /** Whether a reference to a variable writes it. */
  readonly isWritten?: boolean;
  /** Of a basic data type: `7:0`. */
  readonly range?: string;
  readonly signed?: boolean;
  readonly packed?: boolean;
}

/** `node` and everything below it. */
export function descendantsOf(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  for (const child of node.children) descendantsOf(child, found);
  return found;
}

/** The bits of a constant such as `8'sh1f`. In two states, `x` and `z` are 0. */
export function bitsOf(constant: Node): bigint {
  const [, base, digits] = /'s?([bh])(\w+)$/.exec(constant.name) ?? [];
  if (digits === undefined) throw new Error(`Verilator gave the constant ${constant.name}, which is no integer.`);
  return BigInt((base === "h" ? "0x" : "0b") + digits.replace(/[xz]/g, "0"));
}

/** Undoes Verilator's spelling of the characters that C++ does not allow in a name. */
export function decodeName(name: string): string {
  return name.replace(/__0([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** For text that was read one character a byte. */
export function fromUtf8(bytes: string): string {
  return Buffer.from(bytes, "latin1").toString();
}

export function formatPlace({ file, line }: Place): string {
  return `${file}:${line}`;
}
