#!/usr/bin/env node
import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";

/** Each is a file of `commands/`, which exports `define`. */
const COMMANDS = [
  "init",
  "doctor",
  "check",
  "view",
  "diff",
  "replay",
  "types",
  "cores",
  "clean",
  "coverage",
  "regress",
];
/** A command exits with 0 for success, 1 for a finding such as a difference, and this when it could not do its job. */
const TROUBLE = 2;

const { version } = createRequire(import.meta.url)("posedge/package.json") as { version: string };
const program = new Command("posedge")
  .description("Async hardware testbenches in TypeScript.")
  .version(version)
  .exitOverride();
// Loading only the command that is asked for keeps it quick to start.
for (const name of COMMANDS.includes(process.argv[2]) ? [process.argv[2]] : COMMANDS) {
  const { define } = (await import(`./commands/${name}.js`)) as { define: (command: Command) => void };
  define(program.command(name));
}

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError))
    console.error(`posedge: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : TROUBLE;
}
