// Compiles the package into an empty dist/, so that no file of an older layout is ever packed.
import { chmodSync, existsSync, rmSync } from "node:fs";
import { installPackages, run } from "./packages.js";

const TSC = "node_modules/typescript/bin/tsc";

// `npm pack` in a fresh clone comes here with nothing installed.
if (!existsSync(TSC)) installPackages();
rmSync("dist", { recursive: true, force: true });
// Checking the types is left to CI: it would double the time of every install from git.
run(process.execPath, TSC, "-p", "tsconfig.build.json", "--noCheck");
chmodSync("dist/framework/cli/main.js", 0o755);
