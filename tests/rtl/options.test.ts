import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { execa } from "execa";
import { simulate } from "posedge";
import { NODE } from "../support/commands.js";
import { moduleOf, project, toolsRunBy, withEnvironment } from "./support.js";

/** What `action` writes to the standard error, which is a terminal or not. */
async function errorOutputOf(isTTY, action) {
  const { stderr } = process;
  const before = { write: stderr.write, isTTY: stderr.isTTY };
  let text = "";
  Object.assign(stderr, { isTTY, write: (more) => Boolean((text += more)) });
  try {
    await withEnvironment({ TERM: "xterm" }, action);
  } finally {
    Object.assign(stderr, before);
  }
  return text;
}

describe("random power-up", () => {
  const { design } = project({
    "top.v": `module top(input clk, rst, input [31:0] unwritten, output [31:0] echo, word, count, product,
                         output reg [31:0] bare, given = 5);
        reg [31:0] memory[0:3];
        always @(posedge clk) {bare, given, memory[bare[1:0]]} <= rst ? 0 : {bare + 1, given + 1, unwritten};
        assign {echo, word} = {unwritten, memory[2]};
        lpm_counter #(.lpm_width(32)) c(.clock(clk), .q(count));
        lpm_mult #(.lpm_widtha(32), .lpm_widthb(32), .lpm_widthp(32), .lpm_pipeline(2))
          m(.clock(clk), .dataa(bare), .datab(bare), .result(product));
      endmodule`,
  });
  const outputs = ["echo", "word", "count", "product", "bare", "given"];
  const zeros = { echo: 0n, word: 0n, count: 0n, product: 0n, bare: 0n, given: 5n };

  async function stateOf(powerUp, seed, reset = false) {
    let state;
    const body = async (dut, tb) => {
      dut.rst.value = reset;
      await tb.wait("1ns");
      dut.clk.value = reset;
      await tb.wait("1ns");
      state = Object.fromEntries(outputs.map((port) => [port, dut[port].value]));
    };
    await simulate(design({ sources: ["top.v"], powerUp }), body, { waves: false, seed });
    return state;
  }

  it("is off by default", async () => expect(await stateOf(undefined, 1)).to.deep.equal(zeros));

  it("gives registers and memories values that follow the seed, without a new build", async () => {
    await stateOf("zero", 1);
    const states = [];
    const tools = await toolsRunBy(async () => {
      for (const seed of [0, 1, 2, 0]) states.push(await stateOf("random", seed));
    });
    expect(tools).to.be.empty;
    expect(states[3]).to.deep.equal(states[0]);
    for (const port of ["bare", "word"]) expect(new Set(states.map((state) => state[port])).size).to.equal(3);
  });

  it("leaves undriven inputs, initial values and our cores as they are", async () => {
    for (let seed = 1; seed <= 12; seed++) {
      expect({ ...(await stateOf("random", seed)), bare: 0n, word: 0n }).to.deep.equal(zeros);
    }
  });

  it("leaves open inputs at 0, on the top and below it", async () => {
    const { output } = project({
      "top.v": `module pass(input [31:0] a, output [31:0] b); assign b = a; endmodule
        module top(input [31:0] open, output [31:0] y); wire [31:0] b; pass p(.b(b)); assign y = open | b; endmodule`,
    });
    expect(await output({ sources: ["top.v"], connect: ["y"], powerUp: "random" }, 1)).to.equal(0n);
  });

  it("is undone by a reset", async () => expect(await stateOf("random", 3, true)).to.include({ bare: 0n, count: 1n }));
});

describe("lint warnings", () => {
  const { output } = project({ "my rtl/top.v": moduleOf(1, "wire [1:0] narrow = 8'd1 + y[7:0]; lpm_compare c();") });
  const sources = ["my rtl/top.v"];

  it("never fail a build, and are printed on request, once, even from the cache", async () => {
    expect(await errorOutputOf(false, async () => expect(await output({ sources }), "y").to.equal(1n))).to.equal("");
    const text = await errorOutputOf(false, () => output({ sources, lint: true }));
    expect(text).to.match(/^my rtl\/top\.v:2: warning WIDTH\w*: /m);
    expect(text.match(/^\S[^:]*/gm).filter((place) => place !== "my rtl/top.v")).to.be.empty;
    expect(await errorOutputOf(false, () => output({ sources, lint: true }))).to.equal("");
  });
});

describe("a long build", () => {
  const slowly = (isTTY) => {
    let isFirst = true;
    const hold = (_, child) => {
      if (isFirst && child.kill("SIGSTOP")) setTimeout(() => child.kill("SIGCONT"), 2000);
      isFirst = false;
    };
    const { output } = project({ "top.v": moduleOf(1) });
    return errorOutputOf(isTTY, () => toolsRunBy(() => output({ sources: ["top.v"] }), hold));
  };

  it("shows its progress on a terminal, and clears the line", async () => {
    const text = await slowly(true);
    expect(text).to.match(/Building top \(\d+ s\): running Verilator/);
    expect(text.endsWith("\r\x1b[K")).to.be.true;
  });

  it("is silent elsewhere", async () => expect(await slowly(false)).to.equal(""));
});

describe("line coverage", () => {
  const { folder, design, write } = project({
    "my rtl/é.v": `module top(input clk, input [1:0] mode, output reg [7:0] y, output same);
        always @(posedge clk)
          case (mode)
            0: y <= 10;
            1: y <= 11;
            default: y <= 12;
          endcase
        reg z;
        always @(posedge clk) if (mode[0]) z <= 1; else z <= 0;
        lpm_compare c(.dataa(z), .datab(clk), .aeb(same));
      endmodule`,
  });
  const options = { sources: ["my rtl/é.v"], top: "top", optimize: false, traceDepth: 0, lineCoverage: true };
  const coverage = join(folder, "waves/coverage");
  const report = () => readFileSync(join(coverage, "lcov.info"), "utf8").split("\n");
  const body = (mode, cycles) => async (dut, tb) => {
    dut.mode.value = mode;
    tb.clock(dut.clk, "10ns");
    await dut.clk.cycles(cycles);
  };
  const inRun = (name, action) => withEnvironment({ POSEDGE_COVERAGE: coverage, POSEDGE_RUN: name }, action);
  const run = (mode, cycles) => simulate(design(options), body(mode, cycles), { waves: false });

  it("adds up over the tests of a run, for the user's files alone", async () => {
    await inRun("first", () => run(0, 3));
    expect(report()).to.include.members(["DA:4,3", "DA:5,0", "DA:6,0", "DA:9,0", "BRH:1"]);
    await inRun("first", () => run(1, 2));
    expect(report()).to.include.members(["DA:4,3", "DA:5,2", "DA:6,0", "DA:9,2", "BRH:2", "end_of_record"]);
    expect(report().filter((line) => line.startsWith("SF:"))).to.deep.equal([`SF:${join(folder, "my rtl/é.v")}`]);
    expect(readdirSync(coverage)).to.have.members(["lcov.info", "lines.json"]);
  });

  it("starts afresh in another run, and adds up over mocha's parallel workers", async () => {
    await inRun("earlier", () => run(0, 1));
    const testOf = (mode) => `import { testbench, verilog } from "posedge";
      const body = ${body};
      it("runs", testbench(verilog(${JSON.stringify(options)}), body(${mode}, 4), { waves: false }));`;
    for (const [name, mode] of Object.entries({ a: 1, b: 2, c: 2 })) write({ [`${name}.test.mjs`]: testOf(mode) });
    const mocha = fileURLToPath(import.meta.resolve("mocha/bin/mocha.js"));
    const env = { POSEDGE_COVERAGE: "", POSEDGE_RUN: "", POSEDGE_SHARD: "", MOCHA_WORKER_ID: undefined };
    await execa(NODE[0], [...NODE.slice(1), mocha, "--parallel", "--jobs", "2", "--timeout", "60000", "?.test.mjs"], {
      cwd: folder,
      env,
    });
    expect(report()).to.include.members(["DA:4,0", "DA:5,4", "DA:6,8"]);
  });
});
