import { randomBytes } from "node:crypto";
import { expect } from "chai";
import { assignments, project } from "../../rtl/support.js";
import { POSEDGE, run } from "../../support/commands.js";

describe("posedge check", () => {
  const { folder, write } = project({
    "board.qsf": assignments(
      ...[
        "VERILOG_FILE board.v",
        "VHDL_FILE video.vhd",
        "VHDL_FILE unused.vhd",
        "QSYS_FILE soc.qsys",
        "VERILOG_FILE cpu.v",
      ],
      'PRE_FLOW_SCRIPT_FILE "quartus_sh:stamp.tcl"',
    ),
    "board.v": `module board(input clk, input signed [3:0] a, output [7:0] y);
      lpm_mult #(.lpm_widtha(4), .lpm_widthb(4), .lpm_widthp(8)) square (.dataa(a), .datab(a), .result(y));
      scaler one (clk);
      soc two (clk);
      cpu three (clk);
      panel four (clk);
      altlvds_rx five (clk);
      altlvds_rx six (clk);
      if (1) chosen seven (clk); else passed_over eight (clk);
      \`ifdef STAMPED \`include "stamp.v" \`endif
    endmodule`,
    "video.vhd": "entity SCALER is end;",
    "unused.vhd": "entity unused is end;",
    "soc.qsys": "<system/>",
    "panel.bdf": "(header)",
    "cpu.v": randomBytes(2000),
    "stamp.tcl": 'set out [open "stamp.v" w]',
  });
  const check = (...words) => run([...POSEDGE, "check", ...words], { cwd: folder });
  const boxes = ["scaler", "soc", "cpu", "panel", "altlvds_rx", "chosen"].flatMap((name) => ["--black-box", name]);

  it("lists all that stands in the way, in one run", async () => {
    const { exitCode, stdout } = await check("board.qsf");
    expect(exitCode).to.equal(1);
    expect(stdout.split("\n").filter((line) => line.startsWith("board.v"))).to.deep.equal([
      "board.v:3: The module scaler is in video.vhd, which is VHDL.",
      "board.v:4: The module soc is in soc.qsys, which is a Qsys system.",
      "board.v:5: The module cpu is in cpu.v, which is encrypted, or is not text.",
      "board.v:6: The module panel is in panel.bdf, which is a schematic.",
      "board.v:7: The module altlvds_rx is not in the sources.",
      "board.v:9: The module chosen is not in the sources.",
    ]);
    expect(stdout).to.include("also used at board.v:8").and.include("Platform Designer").and.include(boxes.join(" "));
  });

  it("says which script makes a file that is missing", async () => {
    const { stdout } = await check("board.qsf", "-D", "STAMPED");
    expect(stdout)
      .to.include("board.v:10: Cannot find include file stamp.v.\n  stamp.tcl makes it")
      .and.include("scaler");
  });

  it("prints the ports, the cores and the black boxes", async () => {
    const { exitCode, stdout } = await check("board.qsf", ...boxes);
    expect([exitCode, ...stdout.split("\n").map((line) => line.trim().replace(/ +/g, " "))]).to.deep.equal([
      0,
      "board elaborates.",
      "Ports:",
      "input clk",
      "input signed [3:0] a",
      "output [7:0] y",
      "Cores: lpm_mult",
      "Left out as black boxes, with outputs at 0: scaler, soc, cpu, panel, altlvds_rx, chosen",
    ]);
  });

  it("finds the top of a list of sources, and gives an error's code with its waiver", async () => {
    write({ "flop.sv": "module flop(input clk, d, output q);\n  always @(posedge clk) q <= d;\nendmodule" });
    const { exitCode, stdout } = await check("flop.sv");
    expect(exitCode).to.equal(1);
    expect(stdout)
      .to.match(/flop.sv:2: .*\[PROCASSWIRE\][^]*add "-Wno-PROCASSWIRE" to flags/)
      .and.not.include("posedge_wrapper");
  });

  it("exits with 2 if there is nothing to try", async () => {
    const { exitCode, stderr } = await check("bord.qsf");
    expect([exitCode, stderr]).to.deep.equal([
      2,
      'posedge: The project bord.qsf does not exist. Did you mean "board.qsf"?',
    ]);
  });
});
