import { readFileSync } from "node:fs";
import { expect } from "chai";
import { cosim, readVcd, simulate, testbench } from "posedge";
import { failureOf, warningsOf } from "../../support/outcomes.js";
import { bind, source } from "../../verify/stage.js";
import { icarus, messageOf } from "./support.js";

const text = `
  module top(input clk, rst, drive, input [39:0] d, output [39:0] echo, output reg [3:0] cleared, forgotten, inout [1:0] pad);
    reg [3:0] hidden;
    assign echo = d;
    assign pad = drive ? 2'b01 : 2'bzz;
    always @(posedge clk) begin
      cleared <= rst ? 0 : cleared + 1;
      forgotten <= forgotten + 1;
      hidden <= {d[1:0], pad};
    end
  endmodule`;
const design = icarus(text);

describe("four states under Icarus", () => {
  it(
    "are read and written, and a slice looks at its own bits",
    testbench(design, async (dut, tb) => {
      expect([dut.cleared.bits, dut.cleared.isDefined]).to.eql(["xxxx", false]);
      expect(() => dut.cleared.value).to.throw("cleared is undefined (x) at 0ns");
      const bits = `z1x0${"0".repeat(32)}10zx`;
      dut.d.bits = bits;
      await tb.settled();
      expect([dut.echo.bits, dut.echo.slice(3, 2).value]).to.eql([bits, 2n]);
      dut.d.value = 5;
      await dut.echo.change();
      expect(dut.echo.value).to.equal(5n);
    }),
  );

  it(
    "resolve on an inout",
    testbench(design, async (dut, tb) => {
      const seen = [dut.pad.bits];
      for (const step of [() => (dut.pad.value = 3), () => (dut.drive.value = 1), () => dut.pad.release()]) {
        step();
        await tb.settled();
        seen.push(dut.pad.bits);
      }
      expect(seen).to.eql(["zz", "11", "x1", "01"]);
    }),
  );

  it("go into the one waveform, with the signals inside", async () => {
    const { waves } = await simulate(design, async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      dut.d.value = 2;
      await dut.clk.cycles(2);
    });
    expect(readFileSync(waves, "latin1")).to.match(/^b10zz _/m);
    const wave = await readVcd(waves);
    expect([wave.valueAt("top.d", 0), wave.valueAt("top.hidden", 6000)]).to.eql([2n, undefined]);
  });

  it("show under cosim the register that nothing resets", async () => {
    const both = (options) => cosim(icarus(text, { simulator: "verilator" }), design, options);
    const body = async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      dut.drive.value = 1;
      await tb.reset(dut.rst, dut.clk);
      await dut.clk.cycles(3);
    };
    expect((await failureOf(simulate(both(), body))).message).to.match(/^Mismatch on forgotten/);
    expect((await simulate(both({ ignore: ["forgotten"] }), body)).comparisons).to.be.above(10);
  });

  it("draw a warning under cosim where both sides have them throughout", async () => {
    const body = async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      await tb.reset(dut.rst, dut.clk);
      await dut.clk.cycles(3);
    };
    const warned = (options) => warningsOf(() => simulate(cosim(design, design, options), body));
    expect((await warned()).join("\n")).to.match(/^.*Warning: forgotten had unknown bits on both sides throughout.*$/);
    expect(await warned({ ignore: ["forgotten"] })).to.eql([]);
  });

  it("do not hide under cosim a slip that ends the run during power-up", async () => {
    const body = () => expect.fail("a slip");
    expect(await messageOf(cosim(icarus(text, { simulator: "verilator" }), design), body)).to.match(/^a slip/);
  });

  it("give way to powerUp", async () => {
    const first = async (powerUp, seed) => {
      let bits;
      const memory =
        "module top(output [63:0] y); reg [31:0] m[2], r, kept = 7; assign y = {m[1] ^ r, kept}; endmodule";
      await simulate(icarus(memory, { powerUp }), (dut) => void (bits = dut.y.value), { seed, waves: false });
      return bits;
    };
    const [zero, one, again, two] = [
      await first("zero"),
      await first("random", 1),
      await first("random", 1),
      await first("random", 2),
    ];
    expect([zero, again, two & 0xffffffffn]).to.eql([7n, one, 7n]);
    expect(two).not.to.equal(one);
  });

  describe("on a stream", () => {
    const run = (from, to) => {
      const stage = icarus(readFileSync(source, "utf8").replace(from, to), { top: "stage" });
      return simulate(
        stage,
        async (dut, tb) => {
          const [source, sink] = bind(dut, tb);
          await source.send(1);
          await sink.receive();
        },
        { waves: false },
      );
    };

    it("fail the monitor on a handshake", async () => {
      const { message } = await failureOf(run("m_tvalid = 0", "m_tvalid"));
      expect(message).to.match(/m_tvalid is undefined \(x\) at 5ns/);
    });

    it("fail the monitor on data that is being transferred, and not on idle data", async () => {
      const { message } = await failureOf(run("<= {s_tdata,", "<= {s_tdata[15:1], 1'bz,"));
      expect(message).to.match(/m_tdata is undefined \(0b[01]{15}z\) at 15ns/);
      await run("m_tdata = 0", "m_tdata");
    });
  });

  it("are refused under Verilator, with the remedy", async () => {
    const body = (dut) => void (dut.drive.bits = "x");
    expect(await messageOf(icarus(text, { simulator: "verilator" }), body)).to.include('simulator: "icarus"');
  });
});
