import { identifierOf } from "../../../rtl/literals.js";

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

/** Verilog constants, by the names of the top's parameters. */
export type Overrides = Readonly<Record<string, string>>;

/** What the wrapper does on purpose. */
const WAIVED = ["PINMISSING", "ASSIGNIN", "ENUMVALUE", "DECLFILENAME", "UNUSED", "UNDRIVEN", "BLKSEQ", "MULTIDRIVEN"];

export function wrapperSource(top: string, parameters: Overrides, parts: WrapperParts): string {
  const name = identifierOf(top, "module");
  const overrides = Object.entries(parameters).map(([key, value]) => `.${identifierOf(key, "parameter")}(${value})`);
  return `// verilator lint_save
${WAIVED.map((code) => `// verilator lint_off ${code}`).join("\n")}
// verilator tracing_off
module ${WRAPPER} (
  ${parts.ports.join(",\n  ")}
);
  timeunit 1ps;
  timeprecision 1ps;
  ${parts.nets.join("\n  ")}
  // verilator tracing_on
  ${name} #(
    ${overrides.join(",\n    ")}
  ) ${name} (
    ${parts.pins.join(",\n    ")}
  );
  ${parts.logic.join("\n  ")}
endmodule
// verilator lint_restore
`;
}
