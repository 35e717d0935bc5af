#!/usr/bin/env node
import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { addKitCommands } from "./kit-commands.js";
import { addBuildCommands } from "./build-commands.js";
import { addRtlCommands } from "./rtl-commands.js";
import { addSetupCommands } from "./setup-commands.js";
import { addWaveCommands } from "./wave-commands.js";

/** A command exits with 0 for success, 1 for a finding such as a difference, and this when it could not do its job. */
const TROUBLE = 2;

const { version } = createRequire(import.meta.url)("posedge/package.json") as { version: string };
const program = new Command("posedge")
  .description("Async hardware testbenches in TypeScript.")
  .version(version)
  .exitOverride();
addSetupCommands(program);
addWaveCommands(program);
addRtlCommands(program);
addBuildCommands(program);
addKitCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError))
    console.error(`posedge: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : TROUBLE;
}
