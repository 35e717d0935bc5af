// Times 2,000 short tests under `posedge regress` on two shards, against plain mocha, with the package as it is installed.
import { match } from "node:assert/strict";
import { mkdtempSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run, setUpProject } from "../checks/stranger.js";
import { heading, inRounds, median, ratios, row } from "./figures.js";
import type { Bench } from "./speed.js";

const [TESTS, CYCLES] = [2000, 100];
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

export async function reportRegress({ folder }: Bench): Promise<void> {
  heading(`${TESTS} tests of ${CYCLES} cycles, each with a VCD: two shards / serial`);
  const project = join(folder, "project");
  const tarball = (await run(".", "npm", "pack", "--silent", "--pack-destination", folder)).trim();
  await setUpProject(project, join(folder, tarball), "--ignore-scripts");
  for (const [title, design] of Object.entries(DESIGNS)) {
    writeFileSync(join(project, "testbench/accumulator.test.ts"), suiteOn(design));
    const [serial, sharded] = await inRounds(
      () => time(project, new RegExp(` ${TESTS} passing`), "mocha", "--reporter=dot"),
      () => time(project, new RegExp(`PASSED: ${TESTS} passed`), "posedge", "regress", "--shards=2"),
    );
    row(title, ratios(sharded, serial), `${median(sharded).toFixed(1)} s against ${median(serial).toFixed(1)}`);
  }
}

/** The seconds from the command's start to its exit, in a project with no waveforms yet. */
async function time(project: string, expected: RegExp, program: string, ...words: string[]): Promise<number> {
  const start = performance.now();
  const output = await run(project, join(project, "node_modules/.bin", program), ...words);
  const seconds = (performance.now() - start) / 1000;
  match(output, expected);
  // Some file systems are slow to make files just after many were removed.
  renameSync(join(project, "waves"), mkdtempSync(join(project, "..", "waves-")));
  return seconds;
}
