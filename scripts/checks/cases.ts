// `cases.ts TARBALL SHARED GROUP...` runs groups of the reference data's cases on the packed package.
import { chmodSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { execa } from "execa";
import { run, setUpProject } from "./stranger.js";

/** A case that reaches into the package knows the harness by its place in the first release. */
const MOVED = ["/framework/verilator/native/", "/framework/simulators/verilator/native/"] as const;

const [tarball, shared, ...groups] = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), "posedge-cases-"));
try {
  const project = join(scratch, "project");
  await setUpProject(project, resolve(tarball), "--ignore-scripts");
  // The cases bring their own settings, and mocha would add those of a folder above them.
  rmSync(join(project, ".mocharc.json"));
  console.log(await run(".", "verilator", "--version"));
  const args = [join(shared, "tools", "run-cases.sh"), project, ...groups.map(copyOfGroup)];
  process.exitCode = (await execa("bash", args, { stdio: "inherit", reject: false })).exitCode ?? 1;
} finally {
  await run(".", "chmod", "-R", "u+w", scratch);
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}

function copyOfGroup(group: string): string {
  const copy = join(scratch, group);
  cpSync(join(shared, "cases", group), copy, { recursive: true });
  for (const name of readdirSync(copy)) {
    const path = join(copy, name, "case.mjs");
    chmodSync(path, 0o644);
    writeFileSync(path, readFileSync(path, "utf8").replaceAll(...MOVED));
  }
  return copy;
}
