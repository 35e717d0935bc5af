import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { execa } from "execa";
import { readVcd, simulate } from "posedge";
import { failureOf, scratchFolder } from "../support/outcomes.js";
import { model, onEachBackend } from "../support/playground.js";
import { NODE, run } from "../support/commands.js";
import { scratchPath } from "../waveform/support.js";

const FIXTURE = fileURLToPath(new URL("../waveform/mishaps.fixture.ts", import.meta.url));

const forEver = async (dut, tb) => {
  tb.clock(dut.clk, "10ns");
  for (;;) await dut.clk.risingEdge();
};

/** The file must be whole, and right as far as it goes. */
async function expectCounting(path, leastCycles) {
  const waveform = await readVcd(path);
  const { name } = waveform.signals.find((signal) => signal.name.endsWith(".count"));
  expect(waveform.warnings).to.deep.equal([]);
  expect(waveform.valueAt(name, leastCycles * 10_000)).to.equal(BigInt(leastCycles));
}

onEachBackend("a waveform that cannot go on", (simulateOn) => {
  it("fails the run at the size limit, says so, and stays readable", async () => {
    const error = await failureOf(simulateOn(forEver, { waves: scratchPath(), wavesLimit: 100_000 }));
    expect(error.message).to.match(
      /reached its size limit of 100000 bytes[^]*raise wavesLimit[^]*Failed at [\d.]+[nu]s/,
    );
    expect(statSync(error.waves).size).to.be.within(99_000, 100_000);
    await expectCounting(error.waves, 500);
  });

  it("fails the run on a full disk, and says why and when", async () => {
    const error = await failureOf(simulateOn(forEver, { waves: "/dev/full", seed: 3 }));
    expect(error.message).to.match(/^Cannot write the waveform \/dev\/full: ENOSPC[^]*Failed at 0ns with seed 3/);
    expect(error.time).to.equal(0);
  });
});

describe("a recording", () => {
  it("fails a run that passes the size limit only with its last lines", async () => {
    const body = (dut, tb) => tb.wait("1ns");
    const { size } = statSync((await simulate(model, body, { waves: scratchPath() })).waves);
    await simulate(model, body, { waves: scratchPath(), wavesLimit: size });
    const error = await failureOf(simulate(model, body, { waves: scratchPath(), wavesLimit: size - 1 }));
    expect(error.message).to.match(/size limit[^]*Failed at 1ns/);
  });

  it("fails a slow run at once when the limit is met between two of its steps", async () => {
    const waves = scratchPath();
    const body = async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      await dut.clk.cycles(3000);
      await sleep(300);
      await dut.clk.cycles(100);
    };
    const { size } = statSync((await simulate(model, body, { waves })).waves);
    const error = await failureOf(simulate(model, body, { waves, wavesLimit: size * 0.9 }));
    expect(error.message).to.include("size limit");
    expect(error.time).to.be.at.most(30_010_000);
  });

  it("fails only its own run when the disk fills up on the way", async () => {
    const cwd = scratchFolder();
    // The limit is in blocks of 512 bytes.
    const { stdout } = await run(["sh", "-c", 'ulimit -f 2000 && exec "$@"', "sh", ...NODE, FIXTURE, "long", "short"], {
      cwd,
    });
    expect(stdout).to.match(
      /^long: Cannot write the waveform .*EFBIG[^]*Failed at [\d.]+us with seed[^]*\nshort: passed$/,
    );
    await expectCounting(/Waveform: (.*)/.exec(stdout)[1], 5000);
  });

  it("fails only its own run when waves/ cannot be written to", async () => {
    const cwd = scratchFolder();
    // Permissions would not stop root.
    writeFileSync(join(cwd, "waves"), "");
    const { stdout } = await run([...NODE, FIXTURE, "short", "unrecorded"], { cwd });
    expect(stdout).to.match(
      /^short: Cannot write the waveform .*waves\/short-.*(EEXIST|ENOTDIR)[^]*Failed at 0ns[^]*\nunrecorded: passed$/,
    );
  });

  for (const signal of ["SIGINT", "SIGKILL"]) {
    it(`stays readable to its last step after ${signal}`, async () => {
      const waves = scratchPath("stuck.vcd");
      const child = execa(NODE[0], [...NODE.slice(1), FIXTURE, "stuck"], { env: { WAVES: waves }, reject: false });
      const isWritten = () => existsSync(waves) && readFileSync(waves, "latin1").includes("\nb1100100 ");
      while (!isWritten() && child.exitCode === null) await sleep(50);
      process.kill(child.pid, signal);
      expect((await child).signal).to.equal(signal);
      await expectCounting(waves, 100);
    });
  }
});
