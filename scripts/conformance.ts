// Replays vector files on each core's model and, through the bridge, on its RTL.
import { basename, resolve } from "node:path";
import { Command, Option } from "commander";
import type { Design, Signal } from "posedge";
import * as cores from "posedge/cores";
import { bank } from "./bank.js";
import { readCases, replayCase, type VectorCase, vectorFiles } from "./vectors.js";

type Side = "model" | "rtl";
type Factory = (parameters: object, options: object) => cores.Core<Record<string, Signal>>;

const CASES_PER_BUILD = 50;

const command = new Command("npm run conformance --")
  .argument("<paths...>", "vector files (.jsonl), or folders of them")
  .addOption(new Option("--side <side>", "replay on one side only").choices(["model", "rtl"]))
  .option("--only <text>", "replay the cases whose name contains this", "")
  .parse();
const { side, only } = command.opts<{ side?: Side; only: string }>();
const totals = { passed: 0, failed: 0 };

try {
  const files = command.args.flatMap((path) => vectorFiles(resolve(process.env.INIT_CWD ?? ".", path)));
  // Two at a time, since most of the time goes into builds.
  const work = async (): Promise<void> => {
    for (let file = files.shift(); file !== undefined; file = files.shift()) await checkFile(file);
  };
  await Promise.all([work(), work()]);
} catch (error) {
  command.error((error as Error).message);
}
if (totals.passed + totals.failed === 0) command.error("No vector cases were found.");
console.log(`conformance: ${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed === 0 ? 0 : 1;

async function checkFile(file: string): Promise<void> {
  const cases = readCases(file).filter((vector) => vector.name.includes(only));
  const summary: string[] = [];
  for (const where of side === undefined ? (["model", "rtl"] as const) : [side]) {
    let passed = 0;
    for (let start = 0; start < cases.length; start += CASES_PER_BUILD) {
      passed += await checkCases(cases.slice(start, start + CASES_PER_BUILD), where);
    }
    totals.passed += passed;
    totals.failed += cases.length - passed;
    summary.push(`${where} ${passed}/${cases.length}`.padEnd(14));
  }
  console.log(`${basename(file, ".jsonl").padEnd(18)}${summary.join("").trimEnd()}`);
}

/** Returns how many pass. */
async function checkCases(cases: readonly VectorCase[], where: Side): Promise<number> {
  const rtl = where === "rtl" ? bank(cases) : undefined;
  let passed = 0;
  for (const [index, vector] of cases.entries()) {
    try {
      await replayCase(rtl?.[index] ?? modelOf(vector), vector);
      passed++;
    } catch (error) {
      console.log(`FAIL ${vector.module} ${vector.name} (${where}): ${(error as Error).message.split("\n\n")[0]}`);
    }
  }
  return passed;
}

function modelOf({ module, parameters, inputs, outputs }: VectorCase): Design {
  const factory = (cores as unknown as Record<string, Factory | undefined>)[module];
  if (factory === undefined) throw new Error(`there is no core called ${module}`);
  return factory(parameters, { connect: Object.keys({ ...inputs, ...outputs }) }).model;
}
