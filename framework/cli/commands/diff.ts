import type { Command } from "commander";
import { parseDuration } from "../../kernel/time.js";
import { listNames } from "../../replay/binding.js";
import { type Diff, type Difference, diffVcd } from "../../waveform/diff/diff.js";
import type { Bus } from "../../waveform/read/buses.js";
import { showLevel } from "../../waveform/read/level.js";
import { withPercentage } from "../wave-progress.js";

interface DiffFlags {
  readonly scopeA?: string;
  readonly scopeB?: string;
  readonly from?: string;
  readonly ignoreUnknown?: boolean;
  readonly common?: boolean;
}

const HELP = `
Exits with 0 if the files are the same, 1 if they are not, and 2 if one is damaged or nothing could be compared.

Examples:
  npx posedge diff before.vcd after.vcd
  npx posedge diff modelsim.vcd waves/fir.vcd --scope-a tb.dut --scope-b fir --common`;

export function define(command: Command): void {
  command
    .summary("compare two VCD files")
    .description("Prints the first difference of each signal of two VCD files. Timescales and scope names may differ.")
    .argument("<a>", "a VCD file")
    .argument("<b>", "another")
    .option("--scope-a <scope>", "compare only this scope of the first file, such as tb.dut")
    .option("--scope-b <scope>", "and only this one of the second")
    .option("--from <time>", "compare nothing before this time, such as 100ns")
    .option("--ignore-unknown", "let x and z match any bit")
    .option("--common", "accept signals, top bits and stretches of time that only one file has")
    .addHelpText("after", HELP)
    .action(async (a: string, b: string, flags: DiffFlags) => {
      process.exitCode = (await reportDiff(a, b, flags)) ? 0 : 1;
    });
}

/** Prints how two VCDs differ, and returns whether they are the same. Throws if that cannot be told. */
export async function reportDiff(pathA: string, pathB: string, flags: DiffFlags): Promise<boolean> {
  const { scopeA, scopeB, ignoreUnknown } = flags;
  const from = flags.from === undefined ? undefined : parseDuration(flags.from);
  const diff = await withPercentage("Comparing", (onProgress) =>
    diffVcd(pathA, pathB, { scopeA, scopeB, from, ignoreUnknown, onProgress }),
  );
  for (const warning of diff.warnings) console.warn(`Warning: ${warning}`);
  const omissions = [
    ...listed(`Only in ${pathA}`, diff.onlyInA),
    ...listed(`Only in ${pathB}`, diff.onlyInB),
    ...listed("Never known in both files at once", diff.masked),
    ...diff.gaps,
  ];
  const lines = [
    ...diff.scopes.map(([a, b]) => `Scope "${a}" of ${pathA} is taken for "${b}" of ${pathB}.`),
    ...diff.differences.map(describe),
    ...omissions,
    ...listed("Unknown throughout in both files", diff.neverKnown),
  ];
  for (const line of lines) console.log(line);
  const isSame = diff.differences.length === 0;
  if (isSame && diff.isCutOff && !flags.common) {
    throw new Error(`A file is cut off. They agree up to ${diff.span[1]}; if that is enough, pass --common.`);
  }
  const isWhole = flags.common === true || omissions.length === 0;
  console.log(summary(diff, isWhole));
  return isSame && isWhole;
}

function describe({ time, buses: [a, b], levels }: Difference): string {
  const [first, second] = [showLevel(levels[0], a.width, levels[1]), showLevel(levels[1], b.width, levels[0])];
  return `${time}: ${a.name} ${a.type === "event" ? `has fired ${first} times against ${second}` : `is ${first} against ${second}`}`;
}

function listed(title: string, buses: readonly Bus[]): string[] {
  return buses.length === 0 ? [] : [`${title}: ${listNames(buses.map((bus) => bus.name))}.`];
}

function summary({ pairs, neverKnown, masked, differences, span }: Diff, isWhole: boolean): string {
  const count = pairs.length - neverKnown.length - masked.length;
  const compared = `Compared ${count} signal${count === 1 ? "" : "s"} from ${span[0]} to ${span[1]}`;
  if (differences.length > 0) return `${compared}: ${differences.length} differ${differences.length === 1 ? "s" : ""}.`;
  if (isWhole) return `${compared}: no difference.`;
  return `${compared}. They agree, but that is not all of both files. If it is enough, pass --common.`;
}
