// Makes a fresh clone ready: `node scripts/setup.js <run|test|bench|ci>`. Plain JavaScript, as nothing is installed yet.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const INSTALLED = "node_modules/.posedge-lock-digest";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const digest = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");
if (!existsSync(INSTALLED) || readFileSync(INSTALLED, "utf8") !== digest) {
  console.log("Installing the npm packages in package-lock.json.");
  // No package needs its install script: vcd-stream is used through WebAssembly, not through its native addon.
  run("npm", "install", "--no-save", "--ignore-scripts", "--include=dev", "--no-audit", "--no-fund");
  writeFileSync(INSTALLED, digest);
}
run(process.execPath, "--import", "./scripts/register.js", "scripts/install-tools.ts", process.argv[2]);

function run(program, ...args) {
  const { status, error } = spawnSync(program, args, { stdio: "inherit" });
  if (error !== undefined) console.error(`Cannot run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}
