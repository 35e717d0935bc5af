import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { suggest } from "../../../kernel/errors.js";
import type { Job } from "../translate/job.js";
import { JSON_FLAGS, readJson } from "../ast/json.js";
import { type Module, modulesOf } from "../ast/netlist.js";
import { readXml, XML_FLAGS } from "../ast/xml.js";
import type { Parameters } from "../../../rtl/top-options.js";
import { WRAPPER, wrapperSource } from "./wrapper.js";

/** The design as Verilator has elaborated it. */
export interface Netlist {
  readonly top: Module;
  /** Each after those that it instantiates. */
  readonly modules: readonly Module[];
}

/** Verilator has written JSON since 5.022, but at first without signedness. Its XML is gone from the newest. */
const FIRST_WITH_JSON = 5.044;

const OPEN_INTERFACE = /interface is not found|Interface .* not connected|Interfaced port on top/;

/** Has Verilator elaborate the design, which is much quicker than translating it. */
export async function probe(job: Job): Promise<Netlist> {
  const { top, parameters = {} } = job.options;
  try {
    return await elaborate(job, parameters);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    await checkParameters(job, parameters, error.message);
    if (OPEN_INTERFACE.test(error.message)) {
      error.message +=
        `\nA testbench cannot reach an interface port. If ${top} has one, test a module around it ` +
        "that instantiates the interface and has plain ports.";
    }
    throw error;
  }
}

/** The top is given its parameters by an instance, just as it will be in the real run. */
async function elaborate(job: Job, parameters: Parameters): Promise<Netlist> {
  const folder = mkdtempSync(join(job.scratch, "probe-"));
  const [wrapper, output] = ["wrapper.sv", "output"].map((name) => join(folder, name));
  writeFileSync(wrapper, wrapperSource(job.options.top, parameters, { ports: [], nets: [], pins: [], logic: [] }));
  const [flags, read] = job.tools.version >= FIRST_WITH_JSON ? [JSON_FLAGS, readJson] : [XML_FLAGS, readXml];
  await job.verilate(output, [...flags, "--top-module", WRAPPER, wrapper]);
  const modules = modulesOf(read(output));
  const [around] = modules.splice(
    modules.findIndex(({ node }) => node.name === WRAPPER),
    1,
  );
  return { top: around.instances[0].module, modules };
}

/** Throws if Verilator's complaint is about a parameter that cannot be set. */
async function checkParameters(job: Job, parameters: Parameters, complaint: string): Promise<void> {
  const blamed = Object.keys(parameters).filter((name) => complaint.includes(`'${name}'`));
  if (blamed.length === 0) return;
  const others = Object.fromEntries(Object.entries(parameters).filter(([name]) => !blamed.includes(name)));
  const netlist = await elaborate(job, others)
    .catch(() => elaborate(job, {}))
    .catch(() => undefined);
  if (netlist === undefined) return;
  const own = netlist.top.variables.filter(({ scope }) => scope.length === 0);
  const namesOf = (storage: string): string[] =>
    own.filter((variable) => variable.storage === storage).map(({ name }) => name);
  const wrong = blamed.find((name) => !namesOf("GPARAM").includes(name));
  if (wrong === undefined) return;
  const { top } = job.options;
  if (namesOf("LPARAM").includes(wrong)) throw new Error(`${wrong} is a local parameter of ${top}, and cannot be set.`);
  throw new Error(`${top} has no parameter "${wrong}". ${suggest(wrong, namesOf("GPARAM"))}`);
}
