import { join } from "node:path";
import { suggest } from "../../kernel/errors.js";
import { literalOf } from "../../rtl/literals.js";
import { PACKAGE } from "../../rtl/package-files.js";
import { checkFit, overrideOf } from "../../rtl/top/overrides.js";
import type { Declared } from "../../rtl/top/declared.js";
import { WRAPPER } from "../vpi/pins.js";
import { Assembly, type Constant, type Scope } from "./assembly.js";
import type { IcarusCompiler } from "./compiler.js";
import { Shapes, typeOfParameter } from "./shapes.js";
import { type Overrides, wrapperSource } from "./wrapper.js";

/** The design as Icarus has elaborated it, with every port open. */
export interface Probe {
  readonly top: Scope;
  readonly assembly: Assembly;
  readonly shapes: Shapes;
  /** The top's source, if it is one of our cores, and otherwise empty. */
  readonly core: string;
  /** What the top was given for the `parameters` option. */
  readonly overrides: Overrides;
}

/** What a value means depends on the parameter's type, which only an elaboration shows. */
export async function probe(compiler: IcarusCompiler): Promise<Probe> {
  const { stage } = compiler;
  const { parameters = {} } = stage.project.options;
  const names = Object.keys(parameters);
  const overridesOf = (literal: (name: string) => string): Overrides =>
    Object.fromEntries(names.map((name) => [name, literal(name)]));
  const plain = overridesOf((name) => literalOf(name, parameters[name]));
  // The parameters' own defaults may be what makes the design fit for a look, or the very thing that it refuses.
  let found = await elaborate(compiler, plain).catch(async (error: Error) => {
    if (names.length === 0) throw error;
    return elaborate(compiler, {}).catch(() => Promise.reject(error));
  });
  const declared = (name: string): Declared => ({ name, type: typeOfParameter(settable(found.top, name)) });
  const meant = overridesOf((name) => {
    const { file, line } = settable(found.top, name);
    const lines = stage.texts.get(stage.pathOf(file))?.split("\n") ?? [];
    return overrideOf(declared(name), parameters[name], lines.slice(line - 1, line + 1).join(" "));
  });
  if (names.some((name) => meant[name] !== found.overrides[name])) found = await elaborate(compiler, meant);
  for (const name of names) checkFit(declared(name), parameters[name], meant[name]);
  return found;
}

export function wrapperOf({ roots }: Assembly): Scope {
  return roots.find(({ name }) => name === WRAPPER)!;
}

async function elaborate(compiler: IcarusCompiler, overrides: Overrides): Promise<Probe> {
  const compiled = await compiler.compile(wrapperSource(compiler.stage.project.options.top, overrides, [], []), true);
  const assembly = new Assembly(compiled.assembly);
  const { texts, project } = compiler.stage;
  const core = texts.get(join(PACKAGE, "cores", project.options.top, `${project.options.top}.v`)) ?? "";
  return { core, top: wrapperOf(assembly).children[0], assembly, shapes: new Shapes(compiled.netlist), overrides };
}

function settable(top: Scope, name: string): Constant {
  const parameter = top.parameters.find((each) => each.name === name);
  if (parameter?.isLocal) throw new Error(`${name} is a local parameter of ${top.name}, and cannot be set.`);
  if (parameter !== undefined) return parameter;
  const names = top.parameters.filter(({ isLocal }) => !isLocal).map((each) => each.name);
  throw new Error(`${top.name} has no parameter "${name}". ${suggest(name, names)}`);
}
