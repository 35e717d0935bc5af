import { fileURLToPath } from "node:url";
import { execa } from "execa";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** What makes Node run this checkout's TypeScript. */
export const NODE = [process.execPath, "--import", pathOf("../../scripts/register.js")];
export const POSEDGE = [...NODE, pathOf("../../framework/cli/main.ts")];

/** Runs a command to its end, whatever its exit code. */
export function run([program, ...args], options = {}) {
  return execa(program, args, { reject: false, all: true, ...options });
}
