import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Range } from "../../../kernel/hierarchy.js";
import { identifierOf } from "../../../rtl/literals.js";
import type { BitsType } from "../../../rtl/top/declared.js";
import { JSON_FLAGS, readJson } from "../ast/json.js";
import { type Module, modulesOf } from "../ast/netlist.js";
import type { Node } from "../ast/node.js";
import { readXml, XML_FLAGS } from "../ast/xml.js";
import { NEWEST_VERILATOR } from "../requirements.js";
import type { Job } from "../translate/job.js";
import { type Overrides, type Placed, WRAPPER, wrapperSource } from "../wrap/wrapper.js";
import type { Definition } from "./headers.js";
import type { Planned } from "./plan.js";

/** The design as Verilator has elaborated it. */
export interface Netlist {
  readonly root: Node & { readonly lacksPackages?: boolean };
  /** The wrapper, with nothing in it but its instances. */
  readonly around: Module;
  readonly top: Module;
  /** Each after those that it instantiates. */
  readonly modules: readonly Module[];
  /** The wrapper's instances, the top first. */
  readonly placed: readonly (Placed & Planned)[];
}

/** Verilator has written JSON since 5.022, but at first without signedness. Its XML is gone from the newest. */
const FIRST_WITH_JSON = 5.044;
const SIZES = "posedge_sizes";
const NO_PARTS = { ports: [], nets: [], pins: [], logic: [] };

/** Each instance is given its parameters just as it will be in the real run. `overrides` has those of each in `plan`. */
export async function elaborate(job: Job, plan: readonly Planned[], overrides: readonly Overrides[]): Promise<Netlist> {
  const ranges = await rangesOf(job, plan, overrides[0]);
  const placed = plan.map((each, at) => ({ ...each, overrides: overrides[at], range: ranges.get(each.name) }));
  const root = await treeOf(job, wrapperSource(placed, NO_PARTS));
  const modules = modulesOf(root);
  const [around] = modules.splice(
    modules.findIndex(({ node }) => node.name === WRAPPER),
    1,
  );
  return { root, around, top: moduleOf(around, plan[0]), modules, placed };
}

export function moduleOf(around: Module, { name }: Planned): Module {
  return around.instances.find(({ path }) => path[0].name === name)?.module as Module;
}

/** The tree with every package. The XML lacks those whose constants have all been worked into the design. */
export async function withPackages(job: Job, { root, placed }: Netlist): Promise<Node> {
  return root.lacksPackages
    ? treeOf(job, wrapperSource(placed, NO_PARTS), ["--public-flat-rw"]).catch(() => root)
    : root;
}

async function treeOf(job: Job, source: string, more: readonly string[] = []): Promise<Node> {
  const folder = mkdtempSync(join(job.scratch, "probe-"));
  const [wrapper, output] = ["wrapper.sv", "output"].map((name) => join(folder, name));
  writeFileSync(wrapper, source);
  const [flags, read] = job.tools.version >= FIRST_WITH_JSON ? [JSON_FLAGS, readJson] : [XML_FLAGS, readXml];
  await job.verilate(output, [...flags, ...more, "--top-module", WRAPPER, wrapper]);
  return read(output);
}

/** The sizes of arrays of interfaces follow the top's parameters. */
async function rangesOf(job: Job, plan: readonly Planned[], given: Overrides): Promise<Map<string, Range>> {
  const arrays = plan.flatMap(
    ({ name, port }) =>
      port?.dimensions.map((dimension): [string, string] => [
        name,
        `logic ${identifierOf(name, "port")} ${dimension};`,
      ]) ?? [],
  );
  const ranges = [...(await typesBeside(job, plan[0], new Map(arrays), given))].map(
    ([name, { dimensions }]) => [name, dimensions[0]] as const,
  );
  const [name] = ranges.find(([, { left, right }]) => Math.min(left, right) !== 0) ?? [];
  if (name === undefined || job.tools.version >= NEWEST_VERILATOR) return new Map(ranges);
  throw new RangeError(
    `The port ${name} of ${plan[0].module} is an array of interfaces whose lowest index is not 0. Verilator ` +
      `${job.tools.version.toFixed(3)} may mix up its elements, and ${NEWEST_VERILATOR.toFixed(3)} does not.`,
  );
}

/**
 * The types that these `variables` would have in the module of `planned`, which cannot be elaborated without them. So a
 * module with only the parameters that they depend on stands in. One that is not made of bits is left out.
 */
export async function typesBeside(
  job: Job,
  { header }: Planned,
  variables: ReadonlyMap<string, string>,
  given: Overrides,
): Promise<Map<string, BitsType>> {
  if (header === undefined || variables.size === 0) return new Map();
  const { imports, definitions } = header;
  const wordsOf = (text: string): string[] => text.match(/(?<![\w$.]|::\s*)[\w$]+/g) ?? [];
  const names = new Set([...variables.values()].flatMap(wordsOf).filter((word) => !variables.has(word)));
  const firstOf = (name: string): Definition | undefined => definitions.find((each) => each.name === name);
  for (const name of names)
    for (const word of wordsOf(firstOf(name)?.text ?? "")) if (!variables.has(word)) names.add(word);
  const needed = definitions.filter((each) => names.has(each.name) && each === firstOf(each.name));
  const overrides = Object.fromEntries(
    Object.entries(given).filter(([key]) => needed.some(({ name }) => name === key)),
  );
  const items = [...imports, ...needed.map(({ text }) => text), ...variables.values()];
  const wrapper = wrapperSource([{ name: SIZES, module: SIZES, overrides }], NO_PARTS);
  const root = await treeOf(job, `module ${SIZES};\n${items.join("\n")}\nendmodule\n${wrapper}`);
  const found = modulesOf(root).find(({ node }) => node.original === SIZES)?.variables ?? [];
  return new Map(
    found.flatMap(({ name, type }) => (variables.has(name) && typeof type !== "string" ? [[name, type]] : [])),
  );
}
