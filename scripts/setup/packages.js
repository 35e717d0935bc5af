// What set-up and the build share. Plain JavaScript with no imports from npm, as nothing is installed yet.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const INSTALLED = "node_modules/.posedge-lock-digest";

/** Does nothing if the packages of the present lock file are installed. */
export function installPackages() {
  const digest = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");
  if (existsSync(INSTALLED) && readFileSync(INSTALLED, "utf8") === digest) return;
  console.error("Installing the npm packages in package-lock.json.");
  // No package needs its install script: vcd-stream is used through WebAssembly, not through its native addon.
  const flags = ["--no-save", "--ignore-scripts", "--include=dev", "--no-audit", "--no-fund", "--no-dry-run"];
  run("npm", "install", ...flags);
  writeFileSync(INSTALLED, digest);
}

/** Exits if the program fails. It prints to standard error, as scripts read what `npm pack` prints. */
export function run(program, ...args) {
  const { status, error } = spawnSync(program, args, { stdio: ["inherit", 2, 2] });
  if (error !== undefined) console.error(`Cannot run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}
