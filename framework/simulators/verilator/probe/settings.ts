// The parameters of the top and of its interfaces, from what the user gave to what Verilator is told.
import { suggest } from "../../../kernel/errors.js";
import { literalOf, type ParameterValue, typeLiteralOf } from "../../../rtl/literals.js";
import type { BitsType } from "../../../rtl/top/declared.js";
import { checkFit, overrideOf } from "../../../rtl/top/overrides.js";
import type { Variable } from "../ast/netlist.js";
import type { Job } from "../translate/job.js";
import type { Overrides } from "../wrap/wrapper.js";
import { elaborate, moduleOf, type Netlist, typesBeside } from "./elaborate.js";
import type { Planned } from "./plan.js";

type Keep = (name: string, value: ParameterValue, isType: boolean) => boolean;

/** What a value means depends on the parameter's type, which only an elaboration shows. */
export async function elaborateAsMeant(job: Job, plan: readonly Planned[]): Promise<Netlist> {
  const plain = plainOverrides(plan, () => true);
  // Text in place of a number may be the very thing that the design refuses.
  const numbers = plainOverrides(
    plan,
    (name, value, isType) => isType || !hasText(value) || plan.some(({ arrays }) => arrays?.has(name)),
  );
  const isSame = (a: readonly Overrides[], b: readonly Overrides[]): boolean => JSON.stringify(a) === JSON.stringify(b);
  let netlist = await elaborate(job, plan, plain).catch((error: unknown) => {
    if (isSame(numbers, plain)) throw error;
    return elaborate(job, plan, numbers).catch(() => Promise.reject(error as Error));
  });
  const given = (each: Planned): Variable[] =>
    ownOf(netlist, each).filter(({ name }) => Object.hasOwn(each.parameters, name));
  const meant = plan.map((each, at) => {
    const overrides = { ...plain[at] };
    for (const parameter of given(each)) {
      const { file, line } = parameter.node.place;
      overrides[parameter.name] = overrideOf(parameter, each.parameters[parameter.name], linesFrom(job, file, line));
    }
    return overrides;
  });
  if (
    !isSame(
      meant,
      netlist.placed.map(({ overrides }) => overrides),
    )
  )
    netlist = await elaborate(job, plan, meant);
  for (const [at, each] of plan.entries()) {
    for (const parameter of given(each))
      checkFit(parameter, each.parameters[parameter.name], meant[at][parameter.name]);
  }
  return netlist;
}

/** Verilator fits an array's values to the size that the parameter has by default, unless they come with a type. */
export async function withArrayTypes(job: Job, planned: Planned): Promise<Planned> {
  const { header, parameters } = planned;
  const arrays = (header?.definitions ?? []).flatMap(({ name, variable }): [string, string][] =>
    variable !== undefined && Array.isArray(parameters[name]) ? [[name, variable]] : [],
  );
  const [others] = plainOverrides([planned], (_, value) => !Array.isArray(value));
  const types = await typesBeside(job, planned, new Map(arrays), others).catch(() => new Map<string, BitsType>());
  return { ...planned, arrays: new Map([...types].filter(([, { dimensions }]) => dimensions.length > 0)) };
}

/** Throws if Verilator's complaint is about a parameter that cannot be set. */
export async function checkParameters(job: Job, plan: readonly Planned[], complaint: string): Promise<void> {
  const isBlamed = (name: string): boolean => complaint.includes(`'${name}'`);
  if (!plan.some(({ parameters }) => Object.keys(parameters).some(isBlamed))) return;
  const netlist = await elaborate(
    job,
    plan,
    plainOverrides(plan, (name) => !isBlamed(name)),
  )
    .catch(() =>
      elaborate(
        job,
        plan,
        plainOverrides(plan, (_name, _value, isType) => isType),
      ),
    )
    .catch(() => undefined);
  for (const each of netlist === undefined ? [] : plan) {
    const namesOf = (storage: string): string[] =>
      ownOf(netlist as Netlist, each).flatMap((variable) => (variable.storage === storage ? variable.name : []));
    const names = [...namesOf("GPARAM"), ...typesOf(each)];
    const wrong = Object.keys(each.parameters).find((name) => isBlamed(name) && !names.includes(name));
    if (wrong === undefined) continue;
    if (namesOf("LPARAM").includes(wrong))
      throw new Error(`${wrong} is a local parameter of ${each.module}, and cannot be set.`);
    const owner =
      each.port === undefined ? each.module : `${each.module}, the interface on the port ${each.port.name},`;
    throw new Error(`${owner} has no parameter "${wrong}". ${suggest(wrong, names)}`);
  }
}

/** The names of its type parameters. */
export function typesOf({ header }: Planned): string[] {
  return header?.definitions.flatMap(({ name, isType }) => (isType ? name : [])) ?? [];
}

function plainOverrides(plan: readonly Planned[], keep: Keep): Overrides[] {
  return plan.map((each) => {
    const types = typesOf(each);
    const kept = Object.entries(each.parameters).filter(([name, value]) => keep(name, value, types.includes(name)));
    const textOf = (name: string, value: ParameterValue): string => {
      const type = each.arrays?.get(name);
      if (type !== undefined) return overrideOf({ name, type }, value, "");
      return (types.includes(name) ? typeLiteralOf : literalOf)(name, value);
    };
    return Object.fromEntries(kept.map(([name, value]) => [name, textOf(name, value)]));
  });
}

function hasText(value: ParameterValue): boolean {
  return typeof value === "string" || typeof value === "object";
}

function ownOf({ around }: Netlist, each: Planned): Variable[] {
  return moduleOf(around, each).variables.filter(({ scope }) => scope.length === 0);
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
