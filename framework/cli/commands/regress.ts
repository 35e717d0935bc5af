import { availableParallelism } from "node:os";
import type { Command } from "commander";
import { show, suggest } from "../../kernel/errors.js";
import { regress, type RegressOptions } from "../../regress/regress.js";
import { parseGoal } from "../../verify/coverage/tally.js";

interface RegressFlags {
  readonly shards?: string;
  readonly seeds?: string;
  readonly bail?: boolean;
  readonly failed?: boolean;
  readonly waves: string;
  readonly timeout?: string;
  readonly goal?: string;
  readonly slurm?: boolean;
}

const EXIT_CODES = { passed: 0, failed: 1, interrupted: 2 };
const SECONDS: Record<string, number> = { s: 1, m: 60, h: 3600 };
/** A timer cannot count further. */
const LONGEST_TIMEOUT = 500 * 3600;

const HELP = `
Exits with 0 if every test passed, 1 if one failed or did not finish or there are none, and 2 if the regression could
not start or was interrupted. It writes waves/junit.xml and waves/regress.html.

Examples:
  npx posedge regress
  npx posedge regress --seeds 100 --waves failures -- "test/**/*.test.ts"
  npx posedge regress --failed
  npx posedge regress --slurm --shards 40 --partition=sim --time=2:00:00 -- test/nightly`;

export function define(command: Command): void {
  command
    .summary("run the tests as shards, here or on Slurm, with one verdict")
    .description("Runs mocha's tests as shards, each test exactly once, and merges their results and coverage.")
    .usage("[options] [--slurm [sbatch's arguments]] [-- mocha's arguments]")
    .option("--shards <n>", "how many run at once (default: one a core)")
    .option("--seeds <n>", "run the suite with this many seeds, which follow from POSEDGE_SEED")
    .option("--bail", "stop at the first failure")
    .option("--failed", "run only what failed or did not finish last time, with the same seeds")
    .option("--waves <which>", 'the waveforms to keep: "all" or "failures"', "all")
    .option("--timeout <time>", "fail a shard that runs for longer, such as 90s, 30m or 8h")
    .option("--goal <percent>", "fail unless every cover group reaches this share of its bins")
    .option("--slurm", "submit the shards as a job array; the arguments that are not listed here go to sbatch")
    .allowUnknownOption()
    .allowExcessArguments()
    .addHelpText("after", HELP)
    .action(async (flags: RegressFlags) => {
      process.exitCode = EXIT_CODES[await regress(() => optionsOf(flags, command))];
    });
}

function optionsOf(flags: RegressFlags, command: Command): RegressOptions {
  if (flags.waves !== "all" && flags.waves !== "failures") {
    throw new RangeError(`--waves is "all" or "failures", not ${show(flags.waves)}.`);
  }
  if (flags.failed && (flags.seeds ?? flags.goal) !== undefined) {
    throw new Error("--failed repeats some tests with the seeds that they had, so it takes no --seeds or --goal.");
  }
  return {
    ...splitArguments(command, flags.slurm ?? false),
    shards: flags.shards === undefined ? availableParallelism() : parseCount("--shards", flags.shards, 10_000),
    seeds: flags.failed ? "failed" : parseCount("--seeds", flags.seeds ?? "1", 100_000),
    bail: flags.bail ?? false,
    keepsPassingWaves: flags.waves === "all",
    timeout: flags.timeout === undefined ? undefined : parseTimeout(flags.timeout),
    goal: flags.goal === undefined ? undefined : parseGoal(flags.goal),
  };
}

/** Commander does not say which of the arguments that it has left came after `--`. */
function splitArguments(command: Command, slurm: boolean): Pick<RegressOptions, "mochaArguments" | "sbatchArguments"> {
  const after = process.argv.includes("--") ? process.argv.slice(process.argv.indexOf("--") + 1) : [];
  const before = command.args.slice(0, command.args.length - after.length).filter((word) => word !== "--");
  if (slurm) return { mochaArguments: after, sbatchArguments: before };
  const unknown = before.find((word) => word.startsWith("-"));
  if (unknown === undefined) return { mochaArguments: [...before, ...after] };
  const known = command.options.map(({ long }) => long as string);
  const places = "Mocha's options go after --, and sbatch's need --slurm.";
  throw new Error(`There is no option ${unknown}. ${suggest(unknown, known)}\n${places}`);
}

function parseCount(flag: string, text: string, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return Number(text);
  throw new RangeError(`${flag} is a whole number from 1 to ${most}, not ${show(text)}.`);
}

function parseTimeout(text: string): number {
  const [, count, unit] = /^(\d+(?:\.\d+)?)([smh])$/.exec(text) ?? [];
  const seconds = Number(count) * SECONDS[unit];
  if (seconds > 0 && seconds <= LONGEST_TIMEOUT) return seconds;
  throw new RangeError(`--timeout is a time such as 90s, 30m or 8h, not ${show(text)}. Mocha's own goes after --.`);
}
