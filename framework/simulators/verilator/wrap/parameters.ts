import type { Member } from "../../../kernel/hierarchy.js";
import type { Variable } from "../ast/netlist.js";
import { bitsOf, fromUtf8 } from "../ast/node.js";

/** The value that Verilator has worked out for a parameter. */
export function parameterMember(name: string, { node, type }: Variable): Member {
  const constant = node.children.find((child) => child.kind === "const");
  if (constant === undefined) {
    return { kind: "barred", name, reason: "it is a parameter that is neither a number nor a string" };
  }
  if (constant.name.startsWith('"')) {
    return { kind: "parameter", name, form: "string", text: fromUtf8(constant.name.slice(1, -1)) };
  }
  // Some versions of Verilator write 1e+100 as "1e+100.0".
  if (!constant.name.includes("'"))
    return { kind: "parameter", name, form: "real", text: `${parseFloat(constant.name)}` };
  const bits = bitsOf(constant);
  if (type === "a real") return { kind: "parameter", name, form: "real", text: `${bits}` };
  const value = typeof type !== "string" && type.packed.signed ? BigInt.asIntN(type.packed.width, bits) : bits;
  return { kind: "parameter", name, form: "integer", text: `${value}` };
}
