import type { Command } from "commander";
import { coreFiles, coreNames } from "../../rtl/package-files.js";

const HELP = `
Examples:
  npx posedge cores
  npx posedge cores --filelist > cores.f && iverilog -c cores.f -s top top.v`;

export function define(command: Command): void {
  command
    .description("list the cores, or the files of their RTL")
    .option("--filelist", "print the path of every Verilog file, one a line, for use with other tools")
    .addHelpText("after", HELP)
    .action(({ filelist }: { filelist?: boolean }) => {
      console.log((filelist ? coreFiles() : coreNames()).join("\n"));
    });
}
