// `package.ts TARBALL` installs the package as a stranger would, from that and from the last commit's git URL, and uses it.
import { equal, match, ok } from "node:assert/strict";
import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { run, setUpProject } from "./stranger.js";

const PLAIN_JAVASCRIPT = `
import { cosim, readVcd, simulate } from "posedge";
import { lpm_divide } from "posedge/cores";

const divider = lpm_divide({ lpm_widthn: 16, lpm_widthd: 8, lpm_pipeline: 2 });
const { waves, time } = await simulate(cosim(divider.model, divider.rtl), async (dut, tb) => {
  tb.clock(dut.clock, "10ns");
  dut.numer.value = 100;
  dut.denom.value = 7;
  await dut.clock.cycles(3);
});
console.log(String((await readVcd(waves)).valueAt("lpm_divide.rtl.quotient", time)));
`;

const scratch = mkdtempSync(join(tmpdir(), "posedge-package-"));
try {
  const tarball = resolve(process.argv[2]);
  await Promise.all([checkTarball(tarball), tryInstall("from git", `git+${pathToFileURL(".").href}`)]);
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}

async function checkTarball(tarball: string): Promise<void> {
  await run(".", "npx", "publint", "--strict", tarball);
  await run(".", "npx", "attw", "--profile", "esm-only", tarball);
  console.log("publint and attw pass.");
  const project = await tryInstall("from the tarball", tarball, "--ignore-scripts");
  await run(project, "npx", "tsc", "-p", "testbench", "--skipLibCheck", "false");
  console.log("The first testbench compiles against the package's types.");
}

/** Returns the new project's folder. */
async function tryInstall(title: string, source: string, ...flags: string[]): Promise<string> {
  const project = join(scratch, title, "my-project");
  await setUpProject(project, source, ...flags);
  const installed = listFiles(join(project, "node_modules", "posedge"));

  match(await run(project, "npm", "test"), /2 passing/);
  ok(readdirSync(join(project, "waves")).some((name) => name.endsWith(".vcd")));
  writeFileSync(join(project, "plain.mjs"), PLAIN_JAVASCRIPT);
  equal(await run(project, "node", "plain.mjs"), "14");
  await run(project, "npx", "posedge", "doctor");
  equal(listFiles(join(project, "node_modules", "posedge")), installed, "The package wrote inside its own folder.");
  console.log(`Installed ${title}: init, npm test and plain JavaScript work.`);
  return project;
}

function listFiles(folder: string): string {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  return names.map((name) => `${name} ${statSync(join(folder, name)).mtimeMs}`).join("\n");
}
