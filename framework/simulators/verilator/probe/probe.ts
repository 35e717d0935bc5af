import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { isInterface, type Module } from "../ast/netlist.js";
import type { Job } from "../translate/job.js";
import { mendRoots, modulesNamedIn } from "./absolute-names.js";
import type { Netlist } from "./elaborate.js";
import { Headers } from "./headers.js";
import { type Planned, planOf, planOtherTop } from "./plan.js";
import { checkParameters, elaborateAsMeant, typesOf, withArrayTypes } from "./settings.js";

/** Has Verilator elaborate the design, which is much quicker than translating it. */
export async function probe(job: Job): Promise<Netlist> {
  const { options } = job;
  let plan = planOf(options);
  const hasArrays = Object.values(options.parameters ?? {}).some(Array.isArray);
  // Most designs need no more than this. It also finds the top's file, if that is in a library.
  let outcome = await attempt(job, hasArrays ? [{ ...plan[0], parameters: {} }] : plan);
  const isPlain = !hasArrays && options.interfaces === undefined;
  if (isPlain && !(outcome instanceof Error) && !hasInterfacePort(outcome.top)) return outcome;

  const folder = mkdtempSync(join(job.scratch, "text-"));
  const headers = new Headers(await job.verilate(folder, ["-E"]).catch(() => ""));
  plan = [];
  for (const each of planOf(options, headers)) plan.push(await withArrayTypes(job, each));
  if (hasArrays || plan.some((each) => each.port !== undefined || typesGiven(each).length > 0))
    outcome = await attempt(job, plan);
  while (outcome instanceof Error) {
    const { message } = outcome;
    const lacking = modulesNamedIn(message, headers).filter((name) => !plan.some((each) => each.name === name));
    // Any other may be an old testbench, with a second copy of the design in it.
    const harmless = lacking.filter((name) => headers.find(name)?.isSelfContained);
    if (!mendRoots(job, headers, message) && harmless.length === 0) {
      await checkParameters(job, plan, message);
      outcome.message += adviceOn(message, plan, lacking);
      throw outcome;
    }
    plan = [...plan, ...harmless.map(planOtherTop)];
    outcome = await attempt(job, plan);
  }
  return outcome;
}

/** Gives what Verilator finds wrong, and throws what is wrong with a parameter's value. */
function attempt(job: Job, plan: readonly Planned[]): Promise<Netlist | Error> {
  return elaborateAsMeant(job, plan).catch((error: unknown) => {
    if (error instanceof Error && error.constructor === Error) return error;
    throw error;
  });
}

function hasInterfacePort({ variables, instances }: Module): boolean {
  const own = new Set(instances.map(({ path }) => path[path.length - 1].name));
  return variables.some((variable) => isInterface(variable) && !own.has(variable.name.replace(/__Viftop$/, "")));
}

function typesGiven(each: Planned): string[] {
  return typesOf(each).filter((name) => Object.hasOwn(each.parameters, name));
}

function adviceOn(complaint: string, plan: readonly Planned[], lacking: readonly string[]): string {
  if (lacking.length > 0)
    return `\nIf ${lacking[0]} is meant to stand beside the top, give verilog() otherTops: ["${lacking[0]}"].`;
  const types = plan.flatMap(typesGiven);
  const isInWrapper = !/^.+:\d+: /m.test(complaint);
  if (types.length === 0 || !isInWrapper) return "";
  return `\nCheck what is given for the type parameter ${types.join(" and ")}. A type from a package is written "pkg::name".`;
}
