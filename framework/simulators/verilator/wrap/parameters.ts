import { type Member, type PackedType, type Range, sizeOf, vectorOf } from "../../../kernel/hierarchy.js";
import { labelsIn } from "../ast/dump.js";
import { isParameter, modulesOf, type Variable } from "../ast/netlist.js";
import { bitsOf, fromUtf8, type Node } from "../ast/node.js";

/** The value that Verilator has worked out for a parameter. */
export function parameterMember(name: string, { node, type }: Variable): Member {
  if (typeof type !== "string" && type.dimensions.length > 0) {
    const elements = elementsOf(node.children.at(-1), type.dimensions);
    if (elements)
      return {
        kind: "parameter",
        name,
        form: "integer",
        text: "",
        type: type.packed,
        dimensions: type.dimensions,
        elements,
      };
    return {
      kind: "barred",
      name,
      reason: "Verilator does not list all its elements, as where a function has set them",
    };
  }
  const constant = node.children.find((child) => child.kind === "const");
  if (constant === undefined) {
    return { kind: "barred", name, reason: "it is a parameter that is neither made of bits, a real nor a string" };
  }
  if (constant.name.startsWith('"')) {
    return { kind: "parameter", name, form: "string", text: fromUtf8(constant.name.slice(1, -1)) };
  }
  // Some versions of Verilator write 1e+100 as "1e+100.0".
  if (!constant.name.includes("'"))
    return { kind: "parameter", name, form: "real", text: `${parseFloat(constant.name)}` };
  const bits = bitsOf(constant);
  if (type === "a real") return { kind: "parameter", name, form: "real", text: `${bits}` };
  return integerMember(name, bits, typeof type === "string" ? undefined : type.packed);
}

/** The constants and the enums' labels of every package, as `pkg::NAME`. */
export function packageMembers(root: Node): Member[] {
  const constants = modulesOf(root, ["package"]).flatMap(({ node, variables }) =>
    variables.filter(isParameter).map((variable) => parameterMember(`${node.name}::${variable.name}`, variable)),
  );
  const enums =
    root.children.find(({ kind }) => kind === "typetable")?.children.filter(({ kind }) => kind === "enumdtype") ?? [];
  const labels = enums.flatMap(({ name, children, signed = false }) => {
    const owner = /^([\w$]+)::[\w$]+$/.exec(name)?.[1];
    const width = parseInt(children.find(({ kind }) => kind === "enumitem")?.children.at(-1)?.name ?? "");
    return labelsIn(owner === undefined ? [] : children).map((label) =>
      integerMember(`${owner}::${label[0]}`, BigInt(`0x${label[1]}`), {
        ...vectorOf({ width, signed }),
        labels: [label],
      }),
    );
  });
  return [...constants, ...labels].filter(({ name }) => !name.startsWith("std::"));
}

function integerMember(name: string, bits: bigint, type: PackedType | undefined): Member {
  const text = `${type?.signed ? BigInt.asIntN(type.width, bits) : bits}`;
  const isPlain = (type?.labels ?? type?.fields ?? type?.element) === undefined;
  return { kind: "parameter", name, form: "integer", text, ...(isPlain ? {} : { type }) };
}

/** They come from the lowest index up. Undefined where Verilator leaves some to a default. */
function elementsOf(node: Node | undefined, [range, ...inner]: readonly (Range | undefined)[]): string[] | undefined {
  if (range === undefined) return node?.kind === "const" ? [`${bitsOf(node)}`] : undefined;
  const items = node?.children.filter(({ kind }) => kind === "inititem") ?? [];
  const fill = node?.children.find(({ kind }) => kind !== "inititem");
  const given =
    items.length === 0 ? Array.from({ length: sizeOf(range) }, () => fill) : items.map(({ children }) => children[0]);
  const all = given.map((each) => elementsOf(each, inner));
  return all.length === sizeOf(range) && all.every((each) => each !== undefined) ? all.flat() : undefined;
}
