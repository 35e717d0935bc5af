import type { Command } from "commander";
import type { CoverageFlags } from "./coverage.js";

const EXAMPLES = `
Exits with 0 if the goal is met, 1 if it is not or a test failed, and 2 if there is no coverage to read.

Examples:
  npx mocha --parallel && npx posedge coverage
  npx posedge coverage --goal 90 --html report.html shard-1 shard-2`;

export function addKitCommands(program: Command): void {
  program
    .command("coverage")
    .summary("list the holes in the functional coverage, and write a page")
    .description("Merges the functional coverage of the latest test run, lists its holes, and writes an HTML page.")
    .argument("[folders...]", "coverage folders to merge (default: $POSEDGE_COVERAGE, or waves/coverage)")
    .option("--goal <percent>", "the share of its bins that every group must cover", "100")
    .option("--html <file>", "where to write the page (default: index.html in the first folder)")
    .option("--run <name>", "read this run, not the latest (default: $POSEDGE_RUN)")
    .addHelpText("after", EXAMPLES)
    .action(async (folders: string[], flags: CoverageFlags) => {
      const { reportCoverage } = await import("./coverage.js");
      process.exitCode = reportCoverage(folders, flags) ? 0 : 1;
    });
}
