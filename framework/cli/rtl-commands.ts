import type { Command } from "commander";

export const addRtlCommands: (program: Command) => void = () => undefined;
