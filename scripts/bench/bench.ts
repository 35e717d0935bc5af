// `npm run bench -- [section...]`: measures posedge beside a hand-written C++ loop. docs/performance.md explains each row.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { findToolchain } from "../../framework/simulators/verilator/tools.js";
import { reportBuilds, reportIdleCosts, reportMemory } from "./costs.js";
import { buildLoop } from "./processes.js";
import { reportRegress } from "./regress.js";
import { type Bench, reportAlone, reportCocotb, reportEveryCore } from "./speed.js";

const SECTIONS: Record<string, (bench: Bench) => Promise<void>> = {
  alone: reportAlone,
  busy: reportEveryCore,
  cocotb: reportCocotb,
  builds: reportBuilds,
  memory: reportMemory,
  idle: reportIdleCosts,
  regress: reportRegress,
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
const unknown = wanted.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown !== undefined)
  throw new Error(`"${unknown}" is none of the sections: ${Object.keys(SECTIONS).join(", ")}.`);

const folder = mkdtempSync(join(tmpdir(), "posedge-bench-"));
try {
  const { version } = await findToolchain();
  console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.version}, Verilator ${version.toFixed(3)}`);
  console.log("Each figure is the median of its rounds, with their range.");
  const bench = { folder, loop: await buildLoop(folder, "mac") };
  for (const name of wanted) await SECTIONS[name](bench);
} finally {
  rmSync(folder, { recursive: true });
}
