import type { Command } from "commander";

const INIT_HELP = `
It adds to package.json and .gitignore, and leaves every other file that exists as it is.

Example:
  npx posedge init && npm install && npm test`;

const DOCTOR_HELP = `
Exits with 0 if all is in place, and 1 if something is missing.

Example:
  npx posedge doctor`;

export function addSetupCommands(program: Command): void {
  program
    .command("init")
    .summary("set up mocha and a first testbench in this project")
    .description("Sets up mocha, chai and ts-node here, with a small design, its model and a testbench.")
    .argument("[folder]", "where the testbenches go, inside the project", "testbench")
    .addHelpText("after", INIT_HELP)
    .action(async (folder: string) => (await import("./init.js")).initProject(folder));

  program
    .command("doctor")
    .summary("check Node, Verilator, the compiler and GTKWave")
    .description("Checks the tools that posedge runs, and gives the command that installs those that are missing.")
    .addHelpText("after", DOCTOR_HELP)
    .action(async () => {
      process.exitCode = (await (await import("./doctor.js")).examineMachine()) ? 0 : 1;
    });
}
