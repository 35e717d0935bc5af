import { createHash } from "node:crypto";
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type Design, verilog } from "posedge";
import type { Core } from "posedge/cores";
import { tracesOf } from "../../framework/kernel/backend.js";
import { literalOf, type ParameterValue } from "../../framework/rtl/literals.js";
import { portsOf } from "./stimulus.js";

/** One instance of a core. Ports that are not listed stay unconnected. */
export interface BankEntry {
  readonly module: string;
  readonly parameters: Readonly<Record<string, ParameterValue>>;
  readonly inputs: Readonly<Record<string, number>>;
  readonly outputs: Readonly<Record<string, number>>;
  /** The Verilog of `module`, unless that is one of the cores. */
  readonly source?: string;
}

/** A core's model, and the parameters that it was made with. */
export interface Modelled {
  readonly model: Design<unknown>;
  readonly parameters: BankEntry["parameters"];
  /** A module to take the place of the core's RTL. */
  readonly standIn?: Pick<BankEntry, "module" | "source">;
}

const FOLDER = fileURLToPath(new URL("../../node_modules/.cache/posedge-banks/", import.meta.url));

/**
 * The RTL of many configurations in one Verilator build, which costs far less than a build each.
 * The names of an entry's ports start with `prefixOf` its index.
 */
export function bank(entries: readonly BankEntry[]): Design {
  const ports = entries.flatMap(({ inputs, outputs }, index) => [
    ...Object.entries(inputs).map(([port, width]) => `  input [${width - 1}:0] ${prefixOf(index)}${port}`),
    ...Object.entries(outputs).map(([port, width]) => `  output [${width - 1}:0] ${prefixOf(index)}${port}`),
  ]);
  const instances = entries.map(({ module, parameters, inputs, outputs }, index) => {
    const overrides = Object.entries(parameters).map(([name, value]) => `.${name}(${literalOf(name, value)})`);
    const pins = Object.keys({ ...inputs, ...outputs }).map((port) => `.${port}(${prefixOf(index)}${port})`);
    return `  ${module} #(${overrides.join(", ")}) c${index} (${pins.join(", ")});`;
  });
  const top = `module bank (\n${ports.join(",\n")}\n);\n${instances.join("\n")}\nendmodule\n`;
  const file = save([top, ...entries.flatMap(({ source }) => source ?? [])].join("\n"));
  return verilog({ sources: [file], top: "bank", traceDepth: 0, optimize: false });
}

export function prefixOf(index: number): string {
  return `c${index}_`;
}

/** Pairs each model with RTL that has the same ports, all from one bank. */
export async function withBankedRtl(modelled: readonly Modelled[]): Promise<Core<unknown>[]> {
  const entries = await Promise.all(modelled.map(entryOf));
  const whole = failingOnce(bank(entries));
  return modelled.map(({ model }, index) => ({ model, rtl: viewOf(whole, entries[index].module, prefixOf(index)) }));
}

async function entryOf({ model, parameters, standIn }: Modelled): Promise<BankEntry> {
  const ports = await portsOf(model);
  const widths = (direction: string): Record<string, number> =>
    Object.fromEntries(ports.filter((port) => port.direction === direction).map((port) => [port.name, port.width]));
  return { module: model.name, parameters, inputs: widths("input"), outputs: widths("output"), ...standIn };
}

/** A build that fails is not tried again for each entry. */
function failingOnce(design: Design): Design {
  let failure: Error | undefined;
  return {
    name: design.name,
    async open(request) {
      if (failure !== undefined) throw failure;
      return design.open(request).catch((error: Error) => Promise.reject((failure = error)));
    },
  };
}

/** The ports of `whole` that start with `prefix`, without it. */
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
