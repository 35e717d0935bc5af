import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { suggest } from "../../../kernel/errors.js";
import type { Job } from "../translate/job.js";
import { JSON_FLAGS, readJson } from "../ast/json.js";
import { type Module, modulesOf, type Variable } from "../ast/netlist.js";
import { readXml, XML_FLAGS } from "../ast/xml.js";
import { literalOf } from "../../../rtl/literals.js";
import type { Parameters } from "../../../rtl/top-options.js";
import { checkFit, overrideOf } from "../../../rtl/top/overrides.js";
import { type Overrides, WRAPPER, wrapperSource } from "./wrapper.js";

/** The design as Verilator has elaborated it. */
export interface Netlist {
  readonly top: Module;
  /** Each after those that it instantiates. */
  readonly modules: readonly Module[];
  /** What the top was given for the `parameters` option. */
  readonly overrides: Overrides;
}

/** Verilator has written JSON since 5.022, but at first without signedness. Its XML is gone from the newest. */
const FIRST_WITH_JSON = 5.044;

const OPEN_INTERFACE = /interface is not found|Interface .* not connected|Interfaced port on top/;

/** Has Verilator elaborate the design, which is much quicker than translating it. */
export async function probe(job: Job): Promise<Netlist> {
  const { top, parameters = {} } = job.options;
  const plain = Object.fromEntries(Object.entries(parameters).map(([name, value]) => [name, literalOf(name, value)]));
  try {
    return await elaborateAsMeant(job, parameters, plain);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    await checkParameters(job, plain, error.message);
    if (OPEN_INTERFACE.test(error.message)) {
      error.message +=
        `\nA testbench cannot reach an interface port. If ${top} has one, test a module around it ` +
        "that instantiates the interface and has plain ports.";
    }
    throw error;
  }
}

/** What a value means depends on the parameter's type, which only an elaboration shows. */
async function elaborateAsMeant(job: Job, parameters: Parameters, plain: Overrides): Promise<Netlist> {
  // Text in place of a number may be the very thing that the design refuses.
  const numbers = Object.fromEntries(Object.entries(plain).filter(([name]) => typeof parameters[name] !== "string"));
  const hasText = Object.keys(numbers).length < Object.keys(plain).length;
  let netlist = await elaborate(job, plain).catch((error: unknown) => {
    if (!hasText) throw error;
    return elaborate(job, numbers).catch(() => Promise.reject(error as Error));
  });
  const given = ({ top }: Netlist): Variable[] =>
    top.variables.filter(({ name, scope }) => scope.length === 0 && Object.hasOwn(parameters, name));
  const meant = { ...plain };
  for (const parameter of given(netlist)) {
    const { file, line } = parameter.node.place;
    meant[parameter.name] = overrideOf(parameter, parameters[parameter.name], linesFrom(job, file, line));
  }
  const { overrides } = netlist;
  if (Object.keys(meant).some((name) => meant[name] !== overrides[name])) netlist = await elaborate(job, meant);
  for (const parameter of given(netlist)) checkFit(parameter, parameters[parameter.name], meant[parameter.name]);
  return netlist;
}

function linesFrom(job: Job, file: string, line: number): string {
  try {
    return job
      .read(file)
      .split("\n")
      .slice(line - 1, line + 1)
      .join(" ");
  } catch {
    // A `line directive may name a file that is not there.
    return "";
  }
}

/** The top is given its parameters by an instance, just as it will be in the real run. */
async function elaborate(job: Job, overrides: Overrides): Promise<Netlist> {
  const folder = mkdtempSync(join(job.scratch, "probe-"));
  const [wrapper, output] = ["wrapper.sv", "output"].map((name) => join(folder, name));
  writeFileSync(wrapper, wrapperSource(job.options.top, overrides, { ports: [], nets: [], pins: [], logic: [] }));
  const [flags, read] = job.tools.version >= FIRST_WITH_JSON ? [JSON_FLAGS, readJson] : [XML_FLAGS, readXml];
  await job.verilate(output, [...flags, "--top-module", WRAPPER, wrapper]);
  const modules = modulesOf(read(output));
  const [around] = modules.splice(
    modules.findIndex(({ node }) => node.name === WRAPPER),
    1,
  );
  return { top: around.instances[0].module, modules, overrides };
}

/** Throws if Verilator's complaint is about a parameter that cannot be set. */
async function checkParameters(job: Job, parameters: Overrides, complaint: string): Promise<void> {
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
