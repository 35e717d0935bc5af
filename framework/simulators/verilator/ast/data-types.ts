import { type Field, sizeOf, vectorOf } from "../../../kernel/hierarchy.js";
import { bitsOf, type Node } from "./node.js";

/** Bits, or an unpacked array of them. */
import type { BitsType, DataType } from "../../../rtl/top/declared.js";

export type { BitsType, DataType };

const BIT_KEYWORDS = new Set(["logic", "bit", "byte", "shortint", "int", "longint", "integer", "time"]);
const ALIASES = new Set(["refdtype", "enumdtype", "paramtypedtype", "constdtype", "memberdtype"]);
const NAMES: Readonly<Record<string, string>> = {
  ifacerefdtype: "an interface",
  queuedtype: "a queue",
  dynarraydtype: "a dynamic array",
  assocarraydtype: "an associative array",
  classrefdtype: "an object",
};

/** Resolves the data types of one tree. */
export class DataTypes {
  private readonly nodes: ReadonlyMap<string | undefined, Node>;
  private readonly resolved = new Map<Node, DataType>();

  constructor(root: Node) {
    const table = root.children.find((node) => node.kind === "typetable")?.children ?? [];
    this.nodes = new Map(table.map((node) => [node.id, node]));
  }

  /** The type that `owner` links to. */
  of(owner: Node): DataType {
    const node = this.nodes.get(owner.link);
    if (node === undefined || node === owner) return "of a type that posedge does not know";
    const type = this.resolved.get(node) ?? this.resolve(node);
    this.resolved.set(node, type);
    return type;
  }

  /** The values of the labels, if `variable` is an enum. Only those that all enums of that name agree on count. */
  labelsOf(variable: Node): Map<string, bigint> | undefined {
    let type = this.nodes.get(variable.link);
    while (type !== undefined && type.kind !== "enumdtype" && ALIASES.has(type.kind)) type = this.nodes.get(type.link);
    const isNamed = ({ kind, name }: Node): boolean =>
      kind === "enumdtype" && (name === variable.typeName || name.split(/\.|::/).at(-1) === variable.typeName);
    const enums = type?.kind === "enumdtype" ? [type] : [...this.nodes.values()].filter(isNamed);
    if (enums.length === 0) return undefined;
    const items = enums
      .flatMap(({ children }) => children.filter(({ kind }) => kind === "enumitem"))
      .map(({ name, children }): [string, bigint] => [name, bitsOf(children[children.length - 1])]);
    return new Map(items.filter(([name, bits]) => items.every((other) => other[0] !== name || other[1] === bits)));
  }

  private resolve(node: Node): DataType {
    if (ALIASES.has(node.kind)) return this.of(node);
    if (node.kind === "basicdtype") return basicOf(node);
    if (node.kind === "structdtype" || node.kind === "uniondtype") return this.structOf(node);
    if (node.kind === "packarraydtype" || node.kind === "unpackarraydtype") return this.arrayOf(node);
    return NAMES[node.kind] ?? "of a type that is not made of bits";
  }

  private arrayOf(node: Node): DataType {
    const inner = this.of(node);
    if (typeof inner === "string") return `an array, each element ${inner}`;
    const bounds = node.children.find((child) => child.kind === "range")?.children ?? [];
    const [left, right] = bounds.map((bound) => Number(BigInt.asIntN(32, bitsOf(bound))));
    const range = { left, right };
    const { packed: element, dimensions } = inner;
    if (node.kind === "unpackarraydtype") return { packed: element, dimensions: [range, ...dimensions] };
    return { packed: { width: sizeOf(range) * element.width, signed: false, range, element }, dimensions: [] };
  }

  private structOf(node: Node): DataType {
    const isUnion = node.kind === "uniondtype";
    if (node.packed !== true) return `an unpacked ${isUnion ? "union" : "struct"}`;
    const fields: Field[] = [];
    let width = 0;
    for (const member of node.children.filter((child) => child.kind === "memberdtype").reverse()) {
      const inner = this.of(member);
      if (typeof inner === "string") return `a struct with a member that is ${inner}`;
      const offset = isUnion ? 0 : width;
      fields.unshift({ name: member.name, offset, type: inner.packed });
      width = Math.max(width, offset + inner.packed.width);
    }
    return { packed: { ...vectorOf({ width, signed: node.signed === true }), fields }, dimensions: [] };
  }
}

function basicOf({ name, range: text = "0:0", signed = false }: Node): DataType {
  if (!BIT_KEYWORDS.has(name)) return `${name === "event" ? "an" : "a"} ${name}`;
  const [left, right] = text.split(":").map(Number);
  const range = { left, right };
  return { packed: { width: sizeOf(range), signed, range }, dimensions: [] };
}
