import type { PortShape } from "../../kernel/port.js";
import { MODEL } from "../build/compiler.js";
import { identifierOf, literalOf, type ParameterValue } from "./literals.js";

/** The module that Verilator is given as its top. Its ports are plain nets called p0, p1 and so on. */
export const WRAPPER = "posedge_wrapper";

export function wrapperSource(
  top: string,
  parameters: Readonly<Record<string, ParameterValue>>,
  ports: readonly PortShape[],
): string {
  const name = identifierOf(top, "module");
  const declarations = ports.map((port, index) => `  ${port.direction} wire [${port.width - 1}:0] p${index}`);
  const overrides = Object.entries(parameters).map(
    ([key, value]) => `    .${identifierOf(key, "parameter")}(${literalOf(key, value)})`,
  );
  const pins = ports.map((port, index) => `    .${identifierOf(port.name, "port")}(p${index})`);
  return `// verilator lint_off PINMISSING
// verilator tracing_off
module ${WRAPPER} (
${declarations.join(",\n")}
);
  timeunit 1ps;
  timeprecision 1ps;
  // verilator tracing_on
  ${name} #(
${overrides.join(",\n")}
  ) ${name} (
${pins.join(",\n")}
  );
endmodule
`;
}

/** The ports are in the waveform already, so Verilator need not trace them again. */
export function configSource(top: string, ports: readonly PortShape[]): string {
  const plain = ports.filter((port) => /^\w+$/.test(top + port.name));
  return `\`verilator_config\n${plain.map((port) => `tracing_off -scope "${WRAPPER}.${top}.${port.name}"\n`).join("")}`;
}

/** Implements native/design.h. */
export function glueSource(ports: readonly PortShape[], hasDelays: boolean, traced: boolean): string {
  const table = ports.map(
    (port, index) => `        {&model->p${index}, ${port.width}, ${port.direction === "input"}},\n`,
  );
  const nextEvent = "[](void* m) -> uint64_t { return of(m).eventsPending() ? of(m).nextTimeSlot() : UINT64_MAX; }";
  return `#include "${MODEL}.h"
#include "design.h"

static ${MODEL}& of(void* model) { return *static_cast<${MODEL}*>(model); }

posedge::Design posedge::createDesign(VerilatedContext* context) {
    ${MODEL}* const model = new ${MODEL}(context, "");
    static const PortData ports[] = {
${table.join("")}        {},
    };
    return {
        model,
        ports,
        [](void* m) { of(m).eval(); },
        [](void* m) { of(m).final(); },
        ${hasDelays ? nextEvent : "nullptr"},
        ${traced ? "[](void* m, VerilatedVcdC* writer) { of(m).trace(writer, 99); }" : "nullptr"},
    };
}
`;
}
