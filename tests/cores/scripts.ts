import { fileURLToPath } from "node:url";
import { execa } from "execa";

const SCRIPTS = fileURLToPath(new URL("../../scripts/", import.meta.url));

/** Runs a file of scripts/ as npm does. Resolves however it exits. */
export function runScript(name, ...args) {
  return execa(process.execPath, ["--import", `${SCRIPTS}register.js`, SCRIPTS + name, ...args], {
    reject: false,
    all: true,
  });
}
