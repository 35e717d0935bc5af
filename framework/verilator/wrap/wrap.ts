import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { suggest } from "../../kernel/errors.js";
import type { PortShape } from "../../kernel/port.js";
import { MODEL } from "../build/compiler.js";
import type { Job } from "../build/job.js";
import { literalOf } from "./literals.js";
import { configSource, glueSource, WRAPPER, wrapperSource } from "./wrapper.js";

/** What a built design shows to the testbench. It is stored as JSON beside the build. */
export interface Surface {
  /** In the order of the harness's own table. */
  readonly ports: readonly (PortShape & { readonly pulledUp: boolean })[];
}

/** The user's top inside our wrapper. */
export interface Wrapped {
  readonly surface: Surface;
  /** The top and the further files of the real Verilator run. */
  readonly args: readonly string[];
  /** The C++ that ties the model to the harness. */
  glue(hasDelays: boolean, traced: boolean): string;
}

export async function wrapDesign(job: Job): Promise<Wrapped> {
  const { top, parameters = {}, connect } = job.options;
  const probe = join(job.scratch, "probe");
  const overrides = Object.entries(parameters).map(([name, value]) => `-G${name}=${literalOf(name, value)}`);
  await job.verilate(probe, ["--cc", "--top-module", top, ...overrides]);
  const read = readFileSync(join(probe, `${MODEL}__verFiles.dat`), "utf8").matchAll(/^S .*"(.*\.s?v)"$/gm);
  const modules = [...read].flatMap((match) => job.read(match[1]).split(/\bmodule\s+/));
  const topText = modules.find((text) => new RegExp(`^${top}\\b`).test(text)) ?? "";
  const header = readFileSync(join(probe, `${MODEL}.h`), "utf8");
  const all = [...header.matchAll(/VL_(IN|OUT)\w*\(&(?:__SYM__)?(\w+),(\d+),(\d+)/g)].map(
    ([, way, name, msb, lsb]) => ({
      name,
      direction: way === "IN" ? ("input" as const) : ("output" as const),
      width: Number(msb) - Number(lsb) + 1,
      signed: false,
      pulledUp: way === "IN" && new RegExp(`\\btri1\\b[^;]*\\b${name}\\b`).test(topText),
    }),
  );
  const names = all.map((port) => port.name);
  for (const name of connect ?? []) {
    if (!names.includes(name)) throw new Error(`${top} has no port "${name}". ${suggest(name, names)}`);
  }
  const ports = all.filter((port) => connect?.includes(port.name) ?? true);
  const [config, wrapper] = ["config.vlt", "wrapper.sv"].map((name) => join(job.scratch, name));
  writeFileSync(wrapper, wrapperSource(top, parameters, ports));
  writeFileSync(config, configSource(top, ports));
  return {
    surface: { ports },
    args: ["--top-module", WRAPPER, config, wrapper],
    glue: (hasDelays, traced) => glueSource(ports, hasDelays, traced),
  };
}
