import type { Command } from "commander";

const CORES_EXAMPLES = `
Examples:
  npx posedge cores
  npx posedge cores --filelist > cores.f && iverilog -c cores.f -s top top.v`;

const CLEAN_EXAMPLES = `
The cache is $POSEDGE_CACHE, or else ~/.cache/posedge. Anything else in that folder is left alone.

Example:
  npx posedge clean`;

export function addBuildCommands(program: Command): void {
  program
    .command("cores")
    .description("list the cores, or the files of their RTL")
    .option("--filelist", "print the path of every Verilog file, one a line, for use with other tools")
    .addHelpText("after", CORES_EXAMPLES)
    .action(async ({ filelist }: { filelist?: boolean }) => {
      const { coreFiles, coreNames } = await import("../verilator/build/package-files.js");
      console.log((filelist ? coreFiles() : coreNames()).join("\n"));
    });

  program
    .command("clean")
    .description("empty the cache of built designs")
    .addHelpText("after", CLEAN_EXAMPLES)
    .action(async () => {
      const { cacheFolder } = await import("../verilator/build/cache.js");
      const { emptyCache } = await import("../verilator/build/eviction.js");
      const bytes = emptyCache();
      const removed = `Removed ${(bytes / 1e6).toFixed(1)} MB from ${cacheFolder()}.`;
      console.log(bytes > 0 ? removed : `There is nothing of posedge's in ${cacheFolder()}.`);
    });
}
