import { expect } from "chai";
import { cosim, simulate, verilog } from "posedge";
import { lpm_counter } from "posedge/cores";
import { moduleOf, outputOf, project, toolsRunBy, withEnvironment } from "../../rtl/support.js";
import { scratchFolder, warningsOf } from "../../support/outcomes.js";
import { icarus, messageOf } from "./support.js";

describe("a build by Icarus", () => {
  it("finds files as Verilator does, whatever their names and encodings", async () => {
    const { output } = project(
      {
        "list.f": '+incdir+include +define+ONE=1 -y "my lib" -v cells.v\n"rtl/t $(p).sv"',
        "rtl/t $(p).sv": `\ufeff\`include "a.vh"\n\`include "b.vh"\n${moduleOf("`A + `B + `ONE + `TEN + p + q + m[1]", 'wire [31:0] p, q; part u(p); cell_ v(q); reg [31:0] m[2]; initial $readmemh("m.hex", m);')}`,
        "include/a.vh": Buffer.from("\ufeff`define A 100\n", "utf16le"),
        "rtl/a.vh": "`define A 0\n",
        "rtl/b.vh": "// old\r`define B 1000\r",
        "rtl/m.hex": "0 f4240",
        "my lib/part.v": moduleOf(10_000, "", "part"),
        "cells.v": moduleOf(100_000, "", "cell_"),
      },
      "é `dir`",
    );
    const options = { simulator: "icarus", fileLists: ["list.f"], defines: { TEN: 10 } };
    expect(await withEnvironment({ p: "$(p)" }, () => output(options))).to.equal(1_111_111n);
  });

  it("is kept until a file changes, or another would be found first", async () => {
    const { output, write } = project({
      "rtl/top.v": `\`include "v.vh"\n${moduleOf("`V + n", 'integer n = 0; initial if ($value$plusargs("n=%d", n));')}`,
      "rtl/v.vh": "`define V 1\n",
    });
    const options = { simulator: "icarus", sources: ["rtl/top.v"] };
    expect(await output(options)).to.equal(1n);
    const started = [];
    const again = async () => expect(await output({ ...options, plusargs: ["+n=10"] })).to.equal(11n);
    await toolsRunBy(again, (_, child) => started.push(child.spawnfile));
    expect(started).to.have.length(1).and.match(/vvp$/);
    write({ "rtl/v.vh": "`define V 2\n" });
    expect(await output(options)).to.equal(2n);
    write({ "v.vh": "`define V 3\n" });
    expect(await output(options)).to.equal(3n);
  });

  it("is chosen by POSEDGE_SIMULATOR, unless the design says otherwise", async () => {
    const text = `\`ifdef __ICARUS__\n${moduleOf(1)}\`else\n${moduleOf(0)}\`endif\n`;
    const under = (POSEDGE_SIMULATOR, action) => withEnvironment({ POSEDGE_SIMULATOR }, action);
    expect(await under("icarus", () => outputOf(icarus(text, { simulator: undefined })))).to.equal(1n);
    expect(await under("verilator", () => outputOf(icarus(text)))).to.equal(1n);
    expect(await under("ghdl", () => messageOf(icarus(text, { simulator: undefined })))).to.include('not "ghdl"');
    expect(() => verilog({ top: "top", simulator: "iverilog" })).to.throw('simulator must be "verilator" or "icarus"');
  });

  it("takes a register on the pulled input of a wizard's wrapper, and Verilog-2005's names", async () => {
    const text = `module w(e, y); input e; output y; tri1 e; assign y = e; endmodule
      module top(output [31:0] y); reg bit; initial bit = 0; w u(bit, y[0]), v(, y[1]); assign y[31:2] = 0; endmodule`;
    expect(await project({ "top.v": text }).output({ simulator: "icarus", sources: ["top.v"] })).to.equal(2n);
  });

  it("prints warnings under lint", async () => {
    const text = moduleOf(1, "assign typo = 1;");
    expect(await warningsOf(() => outputOf(icarus(text)))).to.eql([]);
    expect((await warningsOf(() => outputOf(icarus(text, { lint: true })))).join()).to.match(/^top\.sv:2: .*typo/);
  });

  for (const [text, options, message] of [
    [moduleOf(1), { top: "Top" }, 'The top module "Top" is not in the sources. Did you mean "top"?'],
    [`\`define M a \\\n b\n${moduleOf("1 +")}`, {}, "top.sv:5: syntax error"],
    [moduleOf(1, "nowhere u();"), {}, "top.sv:2: The module nowhere is not in the sources."],
    [`\`include "no.vh"\n${moduleOf(1)}`, {}, "Add its folder to includeDirs."],
    [moduleOf("`NONE 1"), {}, "macro NONE undefined"],
    [moduleOf(1, "lpm_counter #(.lpm_widht(4)) u();"), {}, "lpm_widht"],
    [moduleOf(1, "lpm_counter #(.lpm_width(0)) u();"), {}, "lpm_counter: lpm_width must be 1 to 256"],
    [moduleOf(1), { lineCoverage: true }, "Icarus cannot honour the option lineCoverage"],
    [moduleOf(1), { optimize: true }, "Icarus cannot honour the option optimize"],
    [moduleOf(1), { flags: ["--no-timing"] }, "Icarus cannot be given --no-timing"],
    [moduleOf(1), { flags: ["+1364-2005ext+v"] }, "give it -g2005"],
    [moduleOf(1), { sources: ["top.sv", "dpi.c"] }, "does not support DPI"],
    [moduleOf(1), { sources: ["top.sv", "a.vhd"] }, "mixes the languages"],
  ]) {
    it(`fails with: ${message}`, async () => {
      expect(await messageOf(icarus(text, options, { "dpi.c": "", "a.vhd": "" }))).to.include(message);
    });
  }

  it("says how to install Icarus", async () => {
    const message = await withEnvironment({ PATH: scratchFolder() }, () => messageOf(icarus(moduleOf(1))));
    expect(message).to.include("sudo apt install iverilog");
  });
});

describe("the cores under Icarus", () => {
  it("match their models, with open and unwritten inputs", async () => {
    for (const connect of [undefined, ["clock", "q"]]) {
      const { model, rtl } = lpm_counter({ lpm_width: 4, lpm_modulus: 10 }, { connect });
      const body = (dut, tb) => [tb.clock(dut.clock, "10ns"), dut.clock.cycles(25)][1];
      const run = () => simulate(cosim(model, rtl), body, { waves: false });
      expect((await withEnvironment({ POSEDGE_SIMULATOR: "icarus" }, run)).comparisons).to.be.above(25);
    }
  });

  it("give an unwritten input its default, however they sense it", async () => {
    for (const [top, high, low] of [
      ["altsqrt", "ena", "aclr"],
      ["altddio_out", "oe", "aset"],
      ["altdpram", "byteena", "wren"],
    ]) {
      const body = (dut) => void expect([dut[high].value, dut[low].value]).to.eql([1n, 0n]);
      await simulate(verilog({ simulator: "icarus", top }), body, { waves: false });
    }
  });

  it("give an unwritten carry the default of their direction", async () => {
    for (const [lpm_direction, result] of [
      ["SUB", 5n],
      ["ADD", 9n],
    ]) {
      const core = verilog({ simulator: "icarus", top: "lpm_add_sub", parameters: { lpm_width: 8, lpm_direction } });
      await simulate(core, async (dut, tb) => {
        [dut.dataa.value, dut.datab.value] = [7, 2];
        await tb.settled();
        expect(dut.result.value).to.equal(result);
      });
    }
  });

  it("load a memory's init file, and name one that is wrong", async () => {
    const text = `module top(output [31:0] y);
        reg clk = 0; initial #0.5 clk = 1;
        altsyncram #(.operation_mode("ROM"), .width_a(32), .widthad_a(2), .numwords_a(4), .init_file("rom.mif")) u (
          .clock0(clk), .address_a(2'd2), .q_a(y));
      endmodule`;
    const mif = (word) => ({
      "rom.mif": `WIDTH=32; DEPTH=4; ADDRESS_RADIX=DEC; DATA_RADIX=DEC;\nCONTENT BEGIN [0..3] : 0; 2 : ${word}; END;`,
    });
    expect(await outputOf(icarus(text, {}, mif(77)))).to.equal(77n);
    expect(await messageOf(icarus(text, {}, mif("7g")))).to.match(
      /Cannot load the initial contents of top\.u: .*rom\.mif:2/,
    );
  });
});
