import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { execa } from "execa";
import { scratchFolder } from "./outcomes.js";

export const pathOf = (relative) => fileURLToPath(new URL(`../../${relative}`, import.meta.url));

const PRELUDE = `
import { expect } from "chai";
import { defineModel, simulate, sweep, testbench } from "posedge";
const wire = defineModel({ name: "wire", inputs: { d: 8 }, outputs: { q: 8 }, build: ({ d }) => ({ q: d }) });
`;
const UNSET = [
  "POSEDGE_SEED",
  "POSEDGE_SIMULATOR",
  "POSEDGE_SHARD",
  "POSEDGE_RUN",
  "POSEDGE_COVERAGE",
  "POSEDGE_WAVES",
  "MOCHA_WORKER_ID",
  "NODE_OPTIONS",
];

/** A user's folder with these files, each of which may use chai, posedge and the model `wire`. */
export function project(files) {
  const folder = scratchFolder();
  symlinkSync(pathOf("node_modules"), join(folder, "node_modules"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), PRELUDE + text);
  const exec = (file, words, env = {}) =>
    execa(file, words, {
      cwd: folder,
      env: { ...Object.fromEntries(UNSET.map((name) => [name, undefined])), ...env },
      reject: false,
      all: true,
    });
  const node = (words, env) => exec(process.execPath, ["--import", pathOf("scripts/register.js"), ...words], env);
  return {
    folder,
    node,
    mocha: (words, env) => node([pathOf("node_modules/mocha/bin/mocha.js"), ...words], env),
    shell: (command) => exec("sh", ["-c", command]),
  };
}
