import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { execa } from "execa";
import { readVcd } from "posedge";
import { isRunning, scratchFolder, simulatorsOf } from "../support/outcomes.js";

const FIXTURE = fileURLToPath(new URL("endless.fixture.ts", import.meta.url));

/** Starts the endless test, and resolves once it is under way. */
async function startEndless(...flags) {
  const waves = join(scratchFolder(), "endless.vcd");
  const options = { env: { WAVES: waves }, reject: false };
  const mocha = execa(process.execPath, ["node_modules/mocha/bin/mocha.js", ...flags, FIXTURE], options);
  const pid = await new Promise((resolve, reject) => {
    mocha.stdout.on("data", (text) => {
      const match = /under way in process (\d+)\./.exec(text);
      if (match) resolve(Number(match[1]));
    });
    mocha.then((result) => reject(new Error(result.stdout + result.stderr)));
  });
  return { mocha: { pid, ended: () => mocha }, waves, children: simulatorsOf(pid) };
}

async function expectGone(children) {
  expect(children).to.have.length(1);
  while (isRunning(children[0])) await sleep(20);
}

describe("a simulation that never ends", () => {
  it("lets Ctrl-C through, and leaves a readable VCD and no child", async () => {
    const { mocha, waves, children } = await startEndless();
    process.kill(mocha.pid, "SIGINT");
    expect((await mocha.ended()).failed).to.equal(true);
    await expectGone(children);
    expect((await readVcd(waves)).valueAt("playground.count", 500_000)).to.equal(50n);
  });

  it("takes its child with it when it is killed outright", async () => {
    const { mocha, children } = await startEndless();
    process.kill(mocha.pid, "SIGKILL");
    await expectGone(children);
  });

  it("fails at mocha's timeout with what it was waiting for, and lets the next test run", async () => {
    const { mocha, waves } = await startEndless("--timeout", "700");
    const { stdout } = await mocha.ended();
    expect(stdout).to.match(/1 passing[^]*1 failing[^]*Timeout of 700ms exceeded/);
    expect(stdout).to.match(/"body" waits for a rising edge of clk at tests\/runner\/endless\.fixture\.ts:9/);
    expect((await readVcd(waves)).valueAt("playground.count", 500_000)).to.equal(50n);
  });
});
