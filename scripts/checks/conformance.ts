// Replays vector files on each core's model and, through the bridge, on its RTL.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { Command, Option } from "commander";
import type { Signal } from "posedge";
import * as cores from "posedge/cores";
import { bank, prefixOf } from "../cores/multi-instance.js";
import { readCases, replayCases, type VectorCase, vectorFiles, writeFilesOf } from "./vectors.js";

type Side = "model" | "rtl";
type Factory = (parameters: object, options: object) => cores.Core<Record<string, Signal>>;

interface VectorFile {
  readonly title: string;
  readonly cases: readonly VectorCase[];
}

const CASES_PER_BUILD = 30;
const TROUBLE = 2;

const command = new Command("npm run conformance --")
  .description("Replays vector files on the cores. Exits with 1 if a case fails, and with 2 if none could be read.")
  .argument("<paths...>", "vector files (.jsonl), or folders of them")
  .addOption(new Option("--side <side>", "replay on one side only").choices(["model", "rtl"]))
  .option("--module <names>", "replay the cases of these modules only, with commas between", (names) =>
    names.split(","),
  )
  .option("--only <text>", "replay the cases whose name contains this")
  .addHelpText("after", "\nExample:\n  npm run conformance -- vectors/lpm_divide.jsonl --side model")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : TROUBLE))
  .parse();
const { side, module: modules, only = "" } = command.opts<{ side?: Side; module?: string[]; only?: string }>();
const sides = side === undefined ? (["model", "rtl"] as const) : [side];

// The cases name their files from the working directory.
const scratch = mkdtempSync(join(tmpdir(), "posedge-conformance-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const waiting = readFiles(command.args);
process.chdir(scratch);
const total = waiting.reduce((count, { cases }) => count + cases.length, 0);
const failed = new Set<VectorCase>();
const work = async (): Promise<void> => {
  for (let file = waiting.shift(); file !== undefined; file = waiting.shift()) await checkFile(file);
};
// Two at a time, since most of the time goes into builds.
await Promise.all([work(), work()]);
console.log(`conformance: ${total - failed.size} passed, ${failed.size} failed`);
process.exitCode = failed.size === 0 ? 0 : 1;

/** Reads everything before the first build, so that a damaged file is refused at once. */
function readFiles(paths: readonly string[]): VectorFile[] {
  try {
    const all = paths
      .flatMap((path) => vectorFiles(resolve(process.env.INIT_CWD ?? ".", path)))
      .map((file) => ({ title: basename(file, ".jsonl"), cases: readCases(file) }));
    const absent = modules?.find((name) => !all.some(({ cases }) => cases.some(({ module }) => module === name)));
    if (absent !== undefined) throw new Error(`No case is of the module "${absent}".`);
    const isChosen = ({ module, name }: VectorCase): boolean =>
      (modules?.includes(module) ?? true) && name.includes(only);
    const files = all
      .map(({ title, cases }) => ({ title, cases: cases.filter(isChosen) }))
      .filter(({ cases }) => cases.length > 0);
    if (files.length === 0) throw new Error(`No case has "${only}" in its name.`);
    for (const { cases } of files) for (const vector of cases) writeFilesOf(vector, scratch);
    return files;
  } catch (error) {
    return command.error((error as Error).message);
  }
}

async function checkFile({ title, cases }: VectorFile): Promise<void> {
  const summary: string[] = [];
  for (const where of sides) {
    let passed = 0;
    for (const batch of batchesOf(cases, where)) {
      const faults = await replayBatch(batch, where).catch(({ message }: Error) => batch.map(() => message));
      batch.forEach((vector, index) => {
        if (faults[index] === undefined) return void passed++;
        failed.add(vector);
        console.log(`FAIL ${vector.module} ${vector.name} (${where}): ${faults[index].split("\n\n")[0]}`);
      });
    }
    summary.push(`${where} ${passed}/${cases.length}`.padEnd(15));
  }
  console.log(`${title.padEnd(19)} ${summary.join("").trimEnd()}`);
}

/** The cases that run together. One that its core refuses runs alone, or it would take the others with it. */
function batchesOf(cases: readonly VectorCase[], where: Side): VectorCase[][] {
  const together = where === "rtl" ? cases.filter(isLegal) : [];
  const count = Math.ceil(together.length / CASES_PER_BUILD);
  return [
    ...Array.from({ length: count }, (_, batch) => together.filter((_, index) => index % count === batch)),
    ...cases.filter((vector) => !together.includes(vector)).map((vector) => [vector]),
  ];
}

async function replayBatch(batch: readonly VectorCase[], where: Side): Promise<(string | undefined)[]> {
  const { model } = coreOf(batch[0]);
  return where === "model" ? replayCases(model, batch) : replayCases(bank(batch), batch, prefixOf);
}

function isLegal(vector: VectorCase): boolean {
  try {
    coreOf(vector);
    return true;
  } catch {
    return false;
  }
}

function coreOf({ module, parameters, inputs, outputs }: VectorCase): ReturnType<Factory> {
  const factory = (cores as unknown as Record<string, Factory | undefined>)[module];
  if (factory === undefined) throw new Error(`there is no core called ${module}`);
  return factory(parameters, { connect: Object.keys({ ...inputs, ...outputs }) });
}
