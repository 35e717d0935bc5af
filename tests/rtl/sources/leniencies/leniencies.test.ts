import { readFileSync } from "node:fs";
import { expect } from "chai";
import { simulate } from "posedge";
import { failureOf } from "../../../support/outcomes.js";
import { assignments, printedBy, project } from "../../support.js";

const textOf = (name) => readFileSync(new URL(name, import.meta.url));

describe("what Quartus takes and the standards do not", () => {
  const { design, refusal, write } = project({
    "lenient.qsf": assignments("VERILOG_FILE lenient.v", "SYSTEMVERILOG_FILE parts.sv", "SYSTEMVERILOG_FILE late.sv"),
    "lenient.v": textOf("lenient.v"),
    "parts.sv": textOf("parts.sv"),
    "late.sv": "package values; localparam LAST = 40; endpackage",
    "inc/defs.vh": "`define FIVE 5\nlocalparam COUNT_FROM = 7, int = 1;\n",
    "data/rom.hex": "a0 a1 a2 a3",
  });
  const lenient = design({ project: "lenient.qsf" });
  const run = (body) => printedBy(() => simulate(lenient, body, { waves: false }));

  it("is built with Quartus's meaning, and what is left out is named", async () => {
    const { printed } = await run(async (dut, tb) => {
      const values = (...names) => Object.fromEntries(names.map((name) => [name, Number(dut[name].value)]));
      const shows = (expected) => expect(values(...Object.keys(expected))).to.deep.equal(expected);
      const tick = async () => {
        for (const level of [1, 0]) {
          await tb.wait("1ns");
          dut.clk.value = level;
        }
        await tb.wait("1ns");
      };
      dut.do.value = 1;
      dut.pad.value = 9;
      await tick();
      shows({ keywords: 0x16, flop: 1, looked_up: 21, joined: 5, counted: 8, redeclared: 9, again: 10, sized: 15 });
      shows({ cut: 12, filled: 201, squared: 1, from_rom: 0xa1, branch: 2, bused: 0, seen: 9 });
      dut.pad.release();
      dut.drive.value = 1;
      await tick();
      dut.do.value = 2;
      await tb.settled();
      shows({ counted: 9, again: 3, squared: 4, looked_up: 31, bused: 1, pad: 6 });
      dut.drive.value = 0;
      await tick();
      dut.pad.value = 1;
      await tick();
      shows({ seen: 1 });
    });
    expect(printed).to.match(/^lenient.v:\d+: The macro verilator is not defined/m);
    expect(printed).to.match(
      /^lenient.v:\d+: The code from here to translate_on is left out.*simulation_only is missing/m,
    );
    expect(printed).to.match(/^parts.sv:5: This assertion is left out/m);
  });

  it("keeps the checks that can be simulated", async () => {
    const body = async (dut, tb) => {
      dut.do.value = 3;
      tb.clock(dut.clk, "10ns");
      await tb.wait("20ns");
    };
    expect((await failureOf(run(body))).message).to.include("do is 3");
  });

  it("includes a comma that ends a header, prose about Verilator, and a long generate loop", async () => {
    write({
      "more.qsf": assignments("VERILOG_FILE more.v"),
      "more.v": `module more (a, y, z, last, );
          // Verilator doesn't care for this, /* verilator: nor this */
          /* verilator: nor this */ input a; output y, z, last;
          by_name first (.a(a), .y(y));
          by_place second (a, z, );
          genvar i;
          for (i = 0; i < 1100; i = i + 1) begin : turn if (i == 1099) assign last = a; end
        endmodule
        module by_name (a, y, ); input a; output y; assign y = !a; endmodule
        module by_place (a, y, ); input a; output y; assign y = a; endmodule`,
    });
    const body = async (dut, tb) => {
      dut.a.value = 1;
      await tb.settled();
      expect([dut.y.value, dut.z.value, dut.last.value]).to.eql([0n, 1n, 1n]);
    };
    await simulate(design({ project: "more.qsf" }), body, { waves: false });
  });

  it("is refused with its cause outside a project, where the top's header ends in a comma", async () => {
    write({ "comma.v": "module top (y, ); output y; assign y = 1; endmodule" });
    expect(await refusal({ sources: ["comma.v"] })).to.include("spare comma in its list of ports");
  });

  for (const [form, text, complaint] of [
    ["a directive that Verilator knows", "module top; /* verilator lint_off NO_SUCH */ endmodule", /NO_SUCH/],
    ["a parameter that nothing sets", "module top(output y); parameter W; assign y = W; endmodule", /'W'/],
    ["a second declaration of another width", "module top(output y); wire [3:0] y = 1; endmodule", /Duplicate/],
    [
      "a failed check at elaboration",
      'module top;\n//synthesis translate_off\n$error("no");\n//synthesis translate_on\nendmodule',
      /no/,
    ],
  ]) {
    it(`does not extend to ${form}`, async () => {
      write({ "top.qsf": assignments("SYSTEMVERILOG_FILE top.sv"), "top.sv": text });
      expect((await refusal({ project: "top.qsf" })).split("\n")[1]).to.match(complaint);
    });
  }
});
