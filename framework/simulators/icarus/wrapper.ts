import { identifierOf } from "../../rtl/literals.js";
import { WRAPPER } from "../vpi/pins.js";
import { PHASES } from "./mend.js";

/** Verilog constants, by the names of the top's parameters. */
export type Overrides = Readonly<Record<string, string>>;

/** The root of the simulation, in Verilog-2005. `body` comes before the top's instance, whose connections are `pins`. */
export function wrapperSource(
  top: string,
  overrides: Overrides,
  body: readonly string[],
  pins: readonly string[],
): string {
  const name = identifierOf(top, "module");
  const parameters = Object.entries(overrides).map(([key, value]) => `.${identifierOf(key, "parameter")}(${value})`);
  return `\`resetall
\`timescale 1ps/1ps
module ${WRAPPER};
  reg ${PHASES.map((phase) => `${phase} = 0`).join(", ")};
  ${body.join("\n  ")}
  ${name} ${parameters.length > 0 ? `#(${parameters.join(", ")})` : ""} ${name} (
    ${pins.join(",\n    ")}
  );
endmodule
`;
}
