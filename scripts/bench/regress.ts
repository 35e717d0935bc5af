// Times 2,000 short tests under `posedge regress` on two shards, against plain mocha, with the package as it is installed.
import { match } from "node:assert/strict";
import { mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { run, setUpProject } from "../checks/stranger.js";

const [TESTS, CYCLES, ROUNDS, TARGET] = [2000, 100, 3, 0.6];
const DESIGNS = { RTL: "rtl", model: "model" };

const suiteOn = (design: string): string => `
import { expect } from "chai";
import { sweep, verilog } from "posedge";
import { model } from "./accumulator.model.js";

const rtl = verilog({ sources: ["testbench/accumulator.v"], top: "accumulator" });
sweep("adds", { design: ${design}, seeds: ${TESTS} }, async (dut, tb) => {
  tb.clock(dut.clk, "10ns");
  dut.enable.value = 1;
  let total = 0n;
  for (let cycle = 0; cycle < ${CYCLES}; cycle++) {
    const addend = tb.random.bits(8);
    dut.addend.value = addend;
    await dut.clk.risingEdge();
    expect(dut.total.value).to.equal(total);
    total += addend;
  }
});`;

const scratch = mkdtempSync(join(tmpdir(), "posedge-bench-"));
const project = join(scratch, "project");
try {
  console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.version}`);
  const tarball = (await run(".", "npm", "pack", "--silent", "--pack-destination", scratch)).trim();
  await setUpProject(project, join(scratch, tarball), "--ignore-scripts");
  console.log(`${TESTS} tests of ${CYCLES} cycles, each with a VCD: two shards / serial, at most ${TARGET}`);
  for (const [title, design] of Object.entries(DESIGNS)) {
    writeFileSync(join(project, "testbench/accumulator.test.ts"), suiteOn(design));
    await time(/ 1 passing/, "mocha", "--grep", "run 1$");
    let [serial, sharded] = [Infinity, Infinity];
    // In turns, so that a busy spell of the machine falls on both alike.
    for (let round = 0; round < ROUNDS; round++) {
      serial = Math.min(serial, await time(new RegExp(` ${TESTS} passing`), "mocha", "--reporter=dot"));
      sharded = Math.min(
        sharded,
        await time(new RegExp(`PASSED: ${TESTS} passed`), "posedge", "regress", "--shards=2"),
      );
    }
    const verdict = sharded / serial <= TARGET ? "met" : "MISSED";
    console.log(
      `  ${title.padEnd(7)}${(sharded / serial).toFixed(2)}  ${verdict.padEnd(8)}${sharded.toFixed(1)} s against ${serial.toFixed(1)} s`,
    );
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

/** The seconds from the command's start to its exit, in a project with no waveforms yet. */
async function time(expected: RegExp, program: string, ...words: string[]): Promise<number> {
  const start = performance.now();
  const output = await run(project, join(project, "node_modules/.bin", program), ...words);
  const seconds = (performance.now() - start) / 1000;
  match(output, expected);
  // Some file systems are slow to make files just after many were removed.
  renameSync(join(project, "waves"), mkdtempSync(join(scratch, "waves-")));
  return seconds;
}
