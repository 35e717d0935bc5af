// What the checks of the packed package share: a stranger's project, with posedge installed in it.
import { mkdirSync } from "node:fs";
import { execa } from "execa";

/** Makes `project`, installs posedge there from `source`, and has `posedge init` add mocha and the rest. */
export async function setUpProject(project: string, source: string, ...flags: string[]): Promise<void> {
  mkdirSync(project, { recursive: true });
  const install = ["install", "--no-audit", "--no-fund", "--prefer-offline", ...flags];
  await run(project, "npm", "init", "-y");
  await run(project, "npm", ...install, "--save-dev", source);
  await run(project, "npx", "posedge", "init");
  await run(project, "npm", ...install);
}

/** Returns what the command prints. If it fails, so does the check, with that in the error. */
export async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  return (await execa(program, args, { cwd, stdin: "ignore" })).stdout;
}
