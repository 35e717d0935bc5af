import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { readVcd, simulate, testbench } from "posedge";
import { failureOf, logOf, scratchFolder, simulatorsOf } from "../../support/outcomes.js";
import { icarus, messageOf } from "./support.js";

describe("time 0 under Icarus", () => {
  const design = icarus(`
    module top(input clk, rst_n, input [1:0] resets, input [3:0] d, output reg [3:0] falls = 0, output reg [3:0] rises = 0,
               output reg [3:0] low, part, late, mixed, output echo);
      wire inverted = ~clk;
      wire [3:0] deep = ~(~(d + 4'd1) ^ 4'd0);
      assign echo = clk;
      always @(negedge clk) falls <= falls + 1;
      always @(posedge inverted) rises <= rises + 1;
      always @(posedge clk or negedge rst_n) if (!rst_n) low <= 9; else low <= low + 1;
      always @(posedge clk or negedge resets[1]) begin : named if (resets[1] == 0) part <= 5; else part <= d; end
      always @(posedge clk) late <= deep;
      always @* mixed = d + 3;
    endmodule`);

  it(
    "has no edges, and has run the logic",
    testbench(design, async (dut, tb) => {
      expect(dut.mixed.value).to.equal(3n);
      await tb.wait("1ns");
      expect([dut.falls.value, dut.rises.value]).to.eql([0n, 0n]);
    }),
  );

  it(
    "lets a reset act that is still asserted after the first turn",
    testbench(design, async (dut, tb) => {
      await tb.settled();
      expect([dut.low.value, dut.part.value]).to.eql([9n, 5n]);
    }),
  );

  it(
    "does not reset what the testbench never resets",
    testbench(design, async (dut, tb) => {
      dut.rst_n.value = 1;
      dut.resets.value = 2;
      await tb.settled();
      expect([dut.low.bits, dut.part.bits]).to.eql(["xxxx", "xxxx"]);
    }),
  );

  it(
    "takes data through the logic before a clock that is written with it",
    testbench(design, async (dut, tb) => {
      dut.clk.value = 1;
      dut.d.value = 6;
      await tb.settled();
      expect(dut.late.value).to.equal(7n);
    }),
  );

  it(
    "shows at an edge a clock's own copy from before it",
    testbench(
      design,
      async (dut, tb) => {
        tb.clock(dut.clk, "10ns");
        await dut.clk.risingEdge();
        expect(dut.echo.value).to.equal(0n);
      },
      { waves: false },
    ),
  );

  it("keeps apart the blocks of instances that share a clock and a reset", () => {
    const text = `module part(input clk, rst_n, input [3:0] d, output reg [3:0] q, n);
        always @(posedge clk or negedge rst_n) if (!rst_n) q <= 0; else q <= q + 1;
        always_comb n = ~d;
      endmodule
      module top(input clk, rst_n, input [3:0] d, output [11:0] q, n); part u[2:0] (clk, rst_n, d, q, n); endmodule`;
    return simulate(icarus(text), async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      await tb.reset(dut.rst_n, dut.clk);
      dut.d.value = 5;
      await dut.clk.tick();
      expect([dut.q.value, dut.n.value]).to.eql([0x111n, 0xaaan]);
    });
  });

  it("counts a check in logic only after the first turn", async () => {
    for (const block of ["always @*", "always_comb", "always @(hot)"]) {
      const checked = icarus(
        `module top(input [1:0] hot); ${block} assert (hot == 1 || hot == 2) else $error("hot is %b", hot); endmodule`,
      );
      await simulate(checked, (dut, tb) => [(dut.hot.value = 1), tb.wait("1ns")][1], { waves: false });
      expect(await messageOf(checked)).to.include("error at 0ns in top.sv:1 (top): hot is 00");
    }
  });
});

describe("a design that misbehaves under Icarus", () => {
  const dump = join(scratchFolder(), "own.vcd");
  const design = icarus(`module top(input clk, input [3:0] trouble, output reg [7:0] count = 0);
      always @(posedge clk) begin
        count <= count + 1;
        if (trouble == 1) $error("count is %0d, 100%% wrong", count + 1);
        if (trouble == 2) $fatal(1, "cannot go on");
        assert (trouble != 3);
        if (trouble == 4) $finish;
        if (trouble == 5) $stop;
        while (trouble == 6) count = count + 1;
        if (trouble == 7) begin $write("count "); $display("is %0d in %m", count); $fdisplay(32'h8000_0002, "to stderr"); end
      end
      final if (trouble == 8) $error("left over");
      initial begin $dumpfile("${dump}"); $dumpvars; end
    endmodule`);
  const cause = (trouble, then = (dut) => dut.clk.cycles(5)) =>
    async function (dut, tb) {
      tb.clock(dut.clk, "10ns");
      await dut.clk.cycles(3);
      dut.trouble.value = trouble;
      await then(dut, tb);
    };
  const signal = (name) => cause(0, (dut) => [process.kill(simulatorsOf()[0], name), dut.clk.cycles(1e7)][1]);

  for (const [name, body, message] of [
    ["$error", cause(1), "The RTL reported an error at 35ns in top.sv:4 (top): count is 4, 100% wrong\n"],
    ["$fatal", cause(2), "The RTL reported an error at 35ns in top.sv:5 (top): cannot go on\n"],
    ["an assertion", cause(3), "The RTL reported an error at 35ns in top.sv:6"],
    ["an error at the last edge", cause(1, (dut) => dut.clk.risingEdge()), "100% wrong"],
    ["$finish", cause(4), "The RTL called $finish in top.sv:7"],
    ["$stop", cause(5), "The RTL called $stop at 35ns in top.sv:8"],
    ["an endless loop", cause(6), "The RTL has stopped answering"],
    ["an error in a final block", cause(8), "left over"],
    ["a crash", signal("SIGSEGV"), "The RTL's process crashed with SIGSEGV"],
    ["a kill", signal("SIGTERM"), "The RTL's process was killed by SIGTERM"],
  ]) {
    it(`fails on ${name}, keeps the waveform and leaves no process`, async () => {
      const error = await failureOf(simulate(design, body, { timeout: name.includes("loop") ? 1500 : undefined }));
      expect(error.message).to.include(message);
      expect((await readVcd(error.waves)).valueAt("top.count", 20_000)).to.equal(2n);
      expect(simulatorsOf()).to.eql([]);
    });
  }

  it("prints with the time, and writes no waveform of its own", async () => {
    const lines = await logOf(() =>
      simulate(
        design,
        cause(7, (dut) => dut.clk.tick()),
      ),
    );
    expect(lines).to.eql(["[35ns] count is 3 in top", "[35ns] to stderr"]);
    expect(existsSync(dump)).to.equal(false);
  });

  it("lets $finish be awaited", () =>
    simulate(
      design,
      cause(4, async (dut, tb) => {
        await tb.finished();
        expect(tb.now).to.equal(35_000);
      }),
    ));

  it("names a system task that Icarus lacks", async () => {
    expect(await messageOf(icarus("module top; initial $nonesuch; endmodule"))).to.match(/top\.sv:1: .*\$nonesuch/);
  });
});

describe("delays under Icarus", () => {
  it("count nanoseconds, and wake the testbench", () =>
    simulate(
      icarus("module top(input a, output reg y = 0, output z); always #2.5 y = ~y; assign #3 z = a; endmodule"),
      async (dut, tb) => {
        await dut.y.cycles(3);
        expect(tb.now).to.equal(12_500);
        dut.a.value = 1;
        await dut.z.risingEdge();
        expect(tb.now).to.equal(15_500);
      },
    ));

  it("leave a wait that nothing can end to be reported", async () => {
    const quiet = icarus("module top(output reg y = 0); initial #5 y = 1; endmodule");
    expect(await messageOf(quiet, (dut) => dut.y.cycles(2))).to.match(/^Deadlock[^]*Failed at 5ns/);
  });
});
