// Compiles the package into an empty dist/, so that no file of an older layout is ever packed.
import { rmSync } from "node:fs";
import { execaSync } from "execa";

rmSync("dist", { recursive: true, force: true });
execaSync("tsc", ["-p", "tsconfig.build.json"], { preferLocal: true, stdio: "inherit" });
