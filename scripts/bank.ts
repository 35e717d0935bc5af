import { createHash } from "node:crypto";
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type Design, verilog } from "posedge";
import { tracesOf } from "../framework/kernel/backend.js";
import { literalOf, type ParameterValue } from "../framework/verilator/wrap/literals.js";

/** One instance of a core. Ports that are not listed stay unconnected. */
export interface BankEntry {
  readonly module: string;
  readonly parameters: Readonly<Record<string, ParameterValue>>;
  readonly inputs: Readonly<Record<string, number>>;
  readonly outputs: Readonly<Record<string, number>>;
}

const FOLDER = fileURLToPath(new URL("../node_modules/.cache/posedge-banks/", import.meta.url));

/**
 * The RTL of many configurations in one Verilator build, which costs far less than a build each.
 * Returns a design an entry, with that entry's ports alone.
 */
export function bank(entries: readonly BankEntry[]): Design[] {
  const ports = entries.flatMap(({ inputs, outputs }, index) => [
    ...Object.entries(inputs).map(([port, width]) => `  input [${width - 1}:0] c${index}_${port}`),
    ...Object.entries(outputs).map(([port, width]) => `  output [${width - 1}:0] c${index}_${port}`),
  ]);
  const instances = entries.map(({ module, parameters, inputs, outputs }, index) => {
    const overrides = Object.entries(parameters).map(([name, value]) => `.${name}(${literalOf(name, value)})`);
    const pins = Object.keys({ ...inputs, ...outputs }).map((port) => `.${port}(c${index}_${port})`);
    return `  ${module} #(${overrides.join(", ")}) c${index} (${pins.join(", ")});`;
  });
  const source = save(`module bank (\n${ports.join(",\n")}\n);\n${instances.join("\n")}\nendmodule\n`);
  const whole = verilog({ sources: [source], top: "bank", traceDepth: 0, optimize: false });
  return entries.map((entry, index) => viewOf(whole, entry.module, `c${index}_`));
}

function viewOf(whole: Design, name: string, prefix: string): Design {
  return {
    name,
    async open(request) {
      const backend = await whole.open(request);
      const own = backend.ports.filter((port) => port.name.startsWith(prefix));
      const ports = own.map((port) => Object.assign(port, { name: port.name.slice(prefix.length) }));
      return Object.assign(backend, { ports, layout: { traces: tracesOf(ports) } });
    },
  };
}

function save(text: string): string {
  const path = `${FOLDER}${createHash("sha256").update(text).digest("hex").slice(0, 16)}.v`;
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${path}.${process.pid}`, text);
  renameSync(`${path}.${process.pid}`, path);
  return path;
}
