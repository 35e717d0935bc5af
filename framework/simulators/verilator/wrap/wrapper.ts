import { formatRange, type Range } from "../../../kernel/hierarchy.js";
import { identifierOf } from "../../../rtl/literals.js";
import type { BitsType } from "../../../rtl/top/declared.js";

/** The module that Verilator is given as its top. Its ports are plain vectors, numbered in order. */
export const WRAPPER = "posedge_wrapper";

/** Pieces of Verilog. */
export interface WrapperParts {
  readonly ports: readonly string[];
  readonly nets: readonly string[];
  /** Of the top's instance. */
  readonly pins: readonly string[];
  readonly logic: readonly string[];
}

/** Verilog constants, by the names of parameters. */
export type Overrides = Readonly<Record<string, string>>;

/** An instance in the wrapper: the top, an interface for one of its ports, or another top. */
export interface Placed {
  readonly name: string;
  readonly module: string;
  readonly overrides: Overrides;
  /** The types of those that are unpacked arrays. */
  readonly arrays?: ReadonlyMap<string, BitsType>;
  readonly range?: Range;
  readonly port?: { readonly name: string };
}

/** What the wrapper does on purpose. */
const WAIVED = ["PINMISSING", "ASSIGNIN", "ENUMVALUE", "DECLFILENAME", "UNUSED", "UNDRIVEN", "BLKSEQ", "MULTIDRIVEN"];

export function wrapperSource([top, ...others]: readonly Placed[], parts: WrapperParts): string {
  const types = [...new Set([top, ...others].flatMap(({ overrides }) => Object.values(overrides).filter(isAnonymous)))];
  const typedefs = types.map((text, at) => `typedef ${text} posedge_type_${at};`);
  const interfaces = others.flatMap(({ name, port }) =>
    port === undefined ? [] : `.${identifierOf(port.name, "port")}(${identifierOf(name, "port")})`,
  );
  return `// verilator lint_save
${WAIVED.map((code) => `// verilator lint_off ${code}`).join("\n")}
// verilator tracing_off
module ${WRAPPER} (
  ${parts.ports.join(",\n  ")}
);
  timeunit 1ps;
  timeprecision 1ps;
  ${[...typedefs, ...parts.nets, ...others.map((each) => instanceSource(each, [], types))].join("\n  ")}
  // verilator tracing_on
  ${instanceSource(top, [...interfaces, ...parts.pins], types)}
  ${parts.logic.join("\n  ")}
endmodule
// verilator lint_restore
`;
}

/** Verilator takes such a type for a parameter only by a name. */
function isAnonymous(value: string): boolean {
  return /^\s*(struct|union|enum)\b/.test(value);
}

function instanceSource(
  { name, module, overrides, arrays, range }: Placed,
  pins: readonly string[],
  types: readonly string[],
): string {
  const constants: string[] = [];
  const settings = Object.entries(overrides).map(([key, text]) => {
    let value = isAnonymous(text) ? `posedge_type_${types.indexOf(text)}` : text;
    const { packed, dimensions = [] } = arrays?.get(key) ?? {};
    if (packed !== undefined) {
      value = identifierOf(`posedge_${name}_${key}`, "parameter");
      const element = `logic ${packed.signed ? "signed" : ""} [${packed.width - 1}:0]`;
      constants.push(`localparam ${element} ${value} ${dimensions.map(formatRange).join("")} = ${text};\n  `);
    }
    return `.${identifierOf(key, "parameter")}(${value})`;
  });
  return `${constants.join("")}${identifierOf(module, "module")} #(
    ${settings.join(",\n    ")}
  ) ${identifierOf(name, "module")} ${range === undefined ? "" : formatRange(range)} (
    ${pins.join(",\n    ")}
  );`;
}
