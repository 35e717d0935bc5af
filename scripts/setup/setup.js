// Makes a fresh clone ready: `node scripts/setup/setup.js <run|test|bench|ci>`.
import { installPackages, run } from "./packages.js";

installPackages();
run(process.execPath, "--import", "./scripts/register.js", "scripts/setup/install-tools.ts", process.argv[2]);
