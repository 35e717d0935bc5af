import { randomBytes } from "node:crypto";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { quartus } from "posedge";
import { assignments, moduleOf, printedBy, project, toolsRunBy } from "../../support.js";

const around = (module) => `module top(output [31:0] y);\n  ${module} u (.y(y));\nendmodule\n`;
const hollow = (module) => `module ${module}(output [31:0] y);\nendmodule\n`;

describe("the files of a Quartus project", () => {
  const listed = ["macros.v", "bench.v", "leaf_bb.v", "leaf_inst.v", "secret.v", "gone.v", "top.v"];
  const settings = assignments(
    ...listed.map((file) => `VERILOG_FILE ${file}`),
    ...["VHDL_FILE old.vhd", "QIP_FILE ip/leaf.qip", "SEARCH_PATH lib", "TOP_LEVEL_ENTITY top"],
  );
  const { design, output, write } = project({
    "fpga/board.qsf": `${settings}${assignments("VERILOG_MACRO A=1")}set_parameter -name P 20000`,
    "fpga/macros.v": "`define B 20\n",
    "fpga/bench.v": '`define C 300\nmodule bench; `include "none.vh"\n top (); oops endmodule\n`ifdef OPEN',
    "fpga/leaf_bb.v": hollow("leaf"),
    "fpga/leaf_inst.v": "leaf leaf_inst (.y(y_sig));",
    "fpga/secret.v": randomBytes(2000),
    "fpga/old.vhd": "entity old is end;",
    "fpga/top.v": `module top #(parameter P = 0) (output [31:0] y);
      wire [31:0] a, b;
      leaf first (a);
      found second (b);
      if (P == 0) begin : never old third (); defparam third.W = 1; end
      assign y = \`A + \`B + \`C + a + b + P;
    endmodule`,
    "fpga/ip/leaf.qip": assignments('VERILOG_FILE [file join $::quartus(qip_path) "leaf.v"]'),
    "fpga/ip/leaf.v": moduleOf(4000, "", "leaf"),
    "fpga/ip/other.v": moduleOf(5000, "", "leaf"),
    "fpga/lib/Found.V": moduleOf(500000, "", "found"),
    "mine.v": moduleOf(600000, "", "found"),
  });
  const options = { project: "fpga/board.qsf" };

  it("count only where the top needs them", async () => {
    const { result, printed } = await printedBy(() => output(options));
    expect([design(options).name, result]).to.deep.equal(["top", 524321n]);
    expect(printed).to.equal("board.qsf:6: gone.v does not exist.");
    expect(await toolsRunBy(() => output(options))).to.deep.equal([]);
  });

  it("are the same for Icarus", async () => {
    expect(await output({ ...options, simulator: "icarus" })).to.equal(524321n);
  });

  it("are read again after an edit, and give way to the options", async () => {
    const own = { ...options, sources: ["mine.v"], defines: { A: 2 }, parameters: { P: 30000 } };
    expect(await output(own)).to.equal(634322n);
    write({ "fpga/ip/leaf.qip": assignments("VERILOG_FILE ip/other.v") });
    expect(await output(own)).to.equal(635322n);
  });

  it("may come from a .qip among other sources", async () => {
    const { output, refusal } = project({
      "top.v": around("leaf"),
      "ip/leaf.qip": assignments(
        ...["leaf_inst.v", "leaf.v"].map((file) => `VERILOG_FILE [file join $::quartus(qip_path) ${file}]`),
      ),
      "ip/leaf.v": moduleOf("do", "wire [1:0] do = 3;", "leaf"),
      "ip/leaf_inst.v": "leaf leaf_inst (.y(y_sig));",
      "top.qsf": "",
    });
    expect(await output({ sources: ["top.v", "ip/leaf.qip"] })).to.equal(3n);
    expect(await refusal({ sources: ["top.qsf"] })).to.equal("top.qsf is a Quartus project. Use quartus({ project }).");
  });

  it("never include a hollow twin in place of its module", async () => {
    const { refusal } = project({
      "top.qsf": assignments("VERILOG_FILE top.v", "VERILOG_FILE leaf_bb.v"),
      "top.v": around("leaf"),
      "leaf_bb.v": hollow("leaf"),
    });
    expect(await refusal({ project: "top.qsf" })).to.include(
      "top.v:2: The module leaf is not in the sources.\n  leaf_bb.v has only its ports.",
    );
  });

  it("are named by options that are checked at once", () => {
    expect(() => quartus({})).to.throw("quartus() needs project");
    expect(() => quartus("a.qsf")).to.throw("quartus() takes an object");
    expect(() => quartus({ project: "a.qsf", blackboxes: [] })).to.throw('Did you mean "blackBoxes"?');
    expect(() => quartus({ project: "a.qsf", blackBoxes: "hps" })).to.throw(
      "In quartus(), blackBoxes must be an array",
    );
  });
});

describe("a module that two sources declare", () => {
  const { folder, output, refusal } = project({
    "top.v": around("leaf"),
    "leaf.v": moduleOf(1, "", "leaf"),
    "old.v": `\n${moduleOf(2, "", "leaf")}`,
    "leaf_bb.v": hollow("leaf"),
    "spare1.v": moduleOf(1, "", "spare"),
    "spare2.v": moduleOf(2, "", "spare"),
  });

  it("is refused, with both places", async () => {
    expect(await refusal({ sources: ["top.v", "old.v", "leaf.v"] })).to.include(
      "The module leaf is declared twice, at old.v:2 and at leaf.v:1.",
    );
  });

  it("is no fault if one is hollow, if both are the same, or if nothing uses it", async () => {
    symlinkSync("leaf.v", join(folder, "link.v"));
    const sources = ["leaf_bb.v", "top.v", "leaf.v", "link.v", "leaf.v", "spare1.v", "spare2.v"];
    expect(await output({ sources })).to.equal(1n);
  });
});
