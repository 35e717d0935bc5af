import { type Command, Option } from "commander";
import { addDesignFlags } from "./design-flags.js";
import type { DiffFlags } from "./diff.js";
import type { ReplayFlags } from "./replay.js";

const VIEW_EXAMPLES = `
Examples:
  npx posedge view
  npx posedge view "divides by zero"
  npx posedge view artifacts/fir.vcd`;

const DIFF_EXAMPLES = `
Exits with 0 if the files are the same, 1 if they are not, and 2 if one is damaged or nothing could be compared.

Examples:
  npx posedge diff before.vcd after.vcd
  npx posedge diff modelsim.vcd waves/fir.vcd --scope-a tb.dut --scope-b fir --common`;

const REPLAY_EXAMPLES = `
Exits with 0 if the design matches, 1 if it does not, and 2 if the recording is damaged, does not fit or checks nothing.

Examples:
  npx posedge replay vendor.vcd --core lpm_divide -P lpm_widthn=16 -P lpm_widthd=8 -P lpm_pipeline=2
  npx posedge replay capture.vcd rtl/fir.v --top fir --map clk=D0 --check edges`;

const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

export function addWaveCommands(program: Command): void {
  addView(program.command("view"));
  addDiff(program.command("diff"));
  addReplay(program.command("replay"));
}

function addView(command: Command): void {
  command
    .summary("open the latest failure in GTKWave")
    .description("Opens a run from waves/ in GTKWave: the latest that failed, or else the latest.")
    .argument("[test]", "part of a test's title, or the path of a VCD or save file")
    .addHelpText("after", VIEW_EXAMPLES)
    .action(async (test: string | undefined) => {
      const { view } = await import("./view.js");
      await view(test);
    });
}

function addDiff(command: Command): void {
  command
    .summary("compare two VCD files")
    .description("Prints the first difference of each signal of two VCD files. Timescales and scope names may differ.")
    .argument("<a>", "a VCD file")
    .argument("<b>", "another")
    .option("--scope-a <scope>", "compare only this scope of the first file, such as tb.dut")
    .option("--scope-b <scope>", "and only this one of the second")
    .option("--from <time>", "compare nothing before this time, such as 100ns")
    .option("--ignore-unknown", "let x and z match any bit")
    .option("--common", "accept signals and stretches of time that only one file has")
    .addHelpText("after", DIFF_EXAMPLES)
    .action(async (a: string, b: string, flags: DiffFlags) => {
      const { reportDiff } = await import("./diff.js");
      process.exitCode = (await reportDiff(a, b, flags)) ? 0 : 1;
    });
}

function addReplay(command: Command): void {
  command
    .summary("check a design against a recorded VCD")
    .description("Drives a core, a model or your RTL with the inputs of a VCD, and checks the recorded outputs.")
    .argument("<recording>", "a VCD file")
    .argument("[sources...]", "your RTL, with --top")
    .option("--core <name>", "replay on this core's model, with -P for its parameters")
    .option("--rtl", "replay on the core's RTL instead")
    .option("--model <file[#name]>", "replay on the design that this module exports");
  addDesignFlags(command)
    .option("--scope <scope>", "where the recording has the ports (default: the scope with most of them)")
    .option("--map <PORT=SIGNAL>", "a port that is recorded under another name (repeatable)", collect)
    .option("--ignore <port>", "a port that is neither driven nor checked (repeatable)", collect)
    .option("--clock <input>", "a clock (repeatable; default: by name, or else the busiest bit)", collect)
    .addOption(
      new Option("--check <when>", "after every time step, or before rising edges").choices(["steps", "edges"]),
    )
    .option("--from <time>", "check nothing before this time, such as 100ns")
    .option("--allow-cut-off", "let a recording whose end is cut off pass")
    .option("--waves <file>", "where to write the replay's own VCD (default: in waves/)")
    .option("--no-waves", "write none")
    .addHelpText("after", REPLAY_EXAMPLES)
    .action(async (recording: string, sources: string[], flags: ReplayFlags) => {
      const { reportReplay } = await import("./replay.js");
      process.exitCode = (await reportReplay(recording, sources, flags)) ? 0 : 1;
    });
}
