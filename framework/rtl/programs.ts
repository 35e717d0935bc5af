import { accessSync, constants, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { runStep } from "./steps.js";

export function findProgram(name: string): string | undefined {
  const folders = name.includes("/") ? ["."] : (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => resolve(folder, name)).find(isExecutable);
}

/** What a program prints. Throws if it fails. */
export async function ask(program: string, ...args: string[]): Promise<string> {
  const { failed, stdout, stderr, shortMessage } = await runStep(program, args);
  if (failed) throw new Error(`${program} does not work: ${stderr || shortMessage}\nPlease install it again.`);
  return stdout.trim();
}

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Changes whenever the file is installed again. */
export function fingerprint(path: string): unknown {
  const stats = statSync(path, { throwIfNoEntry: false });
  return [path, stats?.size, stats?.mtimeMs, stats?.ino];
}
