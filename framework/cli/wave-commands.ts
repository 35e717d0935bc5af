import type { Command } from "commander";

export const addWaveCommands: (program: Command) => void = () => undefined;
