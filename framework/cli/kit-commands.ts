import type { Command } from "commander";

export const addKitCommands: (program: Command) => void = () => undefined;
