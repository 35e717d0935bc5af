import type { Command } from "commander";

export const addBuildCommands: (program: Command) => void = () => undefined;
