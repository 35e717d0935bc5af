import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "chai";
import { pathOf, project } from "../../support/project.js";

const FAILS_LATE = `async (dut, tb) => { await new Promise((go) => setTimeout(go, 100)); throw new Error("surfaced"); }`;

describe("an error that no test awaits", () => {
  const { mocha, node } = project({
    "last.mjs": `it("forgets", () => { simulate(wire, ${FAILS_LATE}); });`,
    "good.mjs": `it("passes", testbench(wire, (dut, tb) => tb.wait("1ns")));`,
    "after.mjs": `it("leaves a timer", testbench(wire, () => { setTimeout(async () => { throw new Error("surfaced"); }, 50); }));
      it("is slow", () => new Promise((go) => setTimeout(go, 300)));`,
    "braces.mjs": `it("has braces", () => {
      testbench(wire, async () => { expect(\`\${1})\`).to.match(/[(]/); });
    });`,
    "tick.mjs": `await simulate(wire, (dut, tb) => {
      process.nextTick(() => { throw new Error("surfaced"); });
      return tb.wait("1ns");
    }).catch((error) => console.log(error.message));
    console.log("then", (await simulate(wire, (dut, tb) => tb.wait("2ns"))).time);`,
  });

  for (const words of [["--exit", "last.mjs"], ["--parallel", "--jobs", "2", "good.mjs", "last.mjs"], ["after.mjs"]]) {
    it(`fails mocha ${words.join(" ")}`, async () => {
      const { all, exitCode } = await mocha(words);
      expect([exitCode > 0, all.includes("surfaced")], all).to.deep.equal([true, true]);
    });
  }

  it("cannot hide in a testbench() that is never run", async () => {
    const { all, exitCode } = await mocha(["braces.mjs"]);
    expect(exitCode).to.equal(1);
    expect(all).to.match(/has run nothing.*The call is at braces\.mjs:6:7/);
  });

  it("fails its run from a nextTick callback, and Node lives on", async () => {
    expect((await node(["tick.mjs"])).all).to.match(/^surfaced[^]*then 2000$/);
  });
});

describe("a loop that holds Node itself", () => {
  const { node, mocha } = project({
    "rtl.mjs": `import { verilog } from "posedge";
      const rtl = verilog({ sources: [${JSON.stringify(pathOf("tests/support/playground.v"))}], top: "playground" });
      await simulate(rtl, () => { console.log("looping"); for (;;); });`,
    "spin.mjs": `it("spins", testbench(wire, async () => { for (;;) await null; }, { timeout: 100 }));`,
  });

  for (const signal of ["SIGINT", "SIGTERM"]) {
    it(`is ended by ${signal}`, async () => {
      const run = node(["rtl.mjs"]);
      await new Promise((resolve) => run.stdout.once("data", resolve));
      run.kill(signal);
      expect((await Promise.race([run, sleep(60_000, {}, { ref: false })])).signal).to.equal(signal);
    });
  }

  it("ends the process after the timeout, with its line", async () => {
    const { all, exitCode } = await mocha(["spin.mjs"]);
    expect(exitCode).to.equal(1);
    expect(all).to.match(/Timeout exceeded in "spins": a loop( at spin\.mjs:5:\d+)? holds Node itself/);
  });
});
