import { type Field, type PackedType, type Range, sizeOf, suffixesOf, vectorOf } from "../../../kernel/hierarchy.js";
import { identifierOf } from "../../../rtl/literals.js";
import type { BitsType, DataType } from "../../../rtl/top/declared.js";
import { labelsIn } from "./dump.js";
import { bitsOf, type Node } from "./node.js";

/** One member of an unpacked struct: the Verilog that selects it, and its place among the bits. */
export interface Piece {
  readonly suffix: string;
  readonly offset: number;
  readonly width: number;
}

/** An unpacked struct, as if it were packed. */
export interface Loose extends BitsType {
  readonly pieces: readonly Piece[];
}

/** Bits, or an unpacked array of them. */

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
    const labels = owner.kind === "enumdtype" ? labelsIn(owner.children) : owner.labels;
    return labels === undefined || typeof type === "string" ? type : { ...type, packed: { ...type.packed, labels } };
  }

  /** For an unpacked struct or an array of them, if all that is in it is bits. */
  looseOf(owner: Node): Loose | undefined {
    const node = this.nodes.get(owner.link);
    if (node === undefined || node === owner) return undefined;
    if (ALIASES.has(node.kind)) return this.looseOf(node);
    if (node.kind === "unpackarraydtype") {
      const inner = this.looseOf(node);
      return inner && { ...inner, dimensions: [rangeOf(node), ...inner.dimensions] };
    }
    if (node.kind !== "structdtype" || node.packed === true) return undefined;
    const [fields, pieces]: [Field[], Piece[]] = [[], []];
    let width = 0;
    for (const member of node.children.filter((child) => child.kind === "memberdtype").reverse()) {
      const type = this.looseOf(member) ?? this.of(member);
      if (typeof type === "string") return undefined;
      const { packed, dimensions, pieces: inner = [{ suffix: "", offset: 0, width: packed.width }] } = type as Loose;
      // As a packed array whose lowest index has the lowest bits.
      const whole = dimensions.reduceRight((element, { left, right }): PackedType => {
        const range = { left: Math.max(left, right), right: Math.min(left, right) };
        return { width: sizeOf(range) * element.width, signed: false, range, element };
      }, packed);
      fields.unshift({ name: member.name, offset: width, type: whole });
      for (const index of suffixesOf(dimensions)) {
        const start = `.${identifierOf(member.name, "field")}${index}`;
        pieces.push(
          ...inner.map((piece) => ({ ...piece, suffix: start + piece.suffix, offset: width + piece.offset })),
        );
        width += packed.width;
      }
    }
    return { packed: { ...vectorOf({ width, signed: false }), fields }, dimensions: [], pieces };
  }

  /** The range of `variable`, if it is an array. */
  arrayRangeOf(variable: Node): Range | undefined {
    const node = this.nodes.get(variable.link);
    return node?.kind === "unpackarraydtype" ? rangeOf(node) : undefined;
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
    const range = rangeOf(node);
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

/** That of an array's type, or of an array of instances. */
export function rangeOf(node: Node): Range {
  const bounds = node.children.find((child) => child.kind === "range")?.children ?? [];
  const [left, right] = bounds.map((bound) => Number(BigInt.asIntN(32, bitsOf(bound))));
  return { left, right };
}

function basicOf({ name, range: text = "0:0", signed = false }: Node): DataType {
  if (!BIT_KEYWORDS.has(name)) return `${name === "event" ? "an" : "a"} ${name}`;
  const [left, right] = text.split(":").map(Number);
  const range = { left, right };
  return { packed: { width: sizeOf(range), signed, range }, dimensions: [] };
}
