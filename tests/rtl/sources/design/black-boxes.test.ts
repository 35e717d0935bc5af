import { expect } from "chai";
import { simulate } from "posedge";
import { printedBy, project } from "../../support.js";

describe("black boxes", () => {
  const { design, refusal } = project({
    "top.sv": `module top(input [7:0] a, output [7:0] y, z, output [99:0] wide, output [3:0] lanes, output known, pair);
      wire [7:0] sum = a + 1;
      logic [7:0] twice, child;
      wire [2:0] parts;
      always_comb twice = 2 * a;
      inner own (.a(twice), .y(child));
      hps_core #(.W(8)) first (.in(sum), .more({twice, child}), .constant(1'b1), .out(wide), .flag(implicit), .open());
      defparam first.DEPTH = 4, own.STEP = 3;
      hps_io second (a, {parts[2], parts[1:0]}), third (a, );
      for (genvar i = 0; i < 4; i++) probe lane (.q(lanes[i]));
      declared fourth (.d(a[0]), .q(known));
      assign y = sum + parts + implicit, z = child, pair = |parts;
    endmodule
    module inner #(parameter STEP = 0) (input [7:0] a, output [7:0] y); assign y = a + STEP; endmodule
    module declared(input d, output q); assign q = 1; missing below (); endmodule`,
    "probe.vhd": "-- entity other is\nENTITY Probe IS END;",
  });
  const sources = ["top.sv", "probe.vhd"];

  it("have outputs at 0, leave every other net alone, and are named in the log", async () => {
    const boxed = design({ sources, blackBoxes: ["hps_*", "probe", "declared", "hps_cor"], powerUp: "random" });
    const body = async (dut, tb) => {
      dut.a.value = 5;
      await tb.settled();
      const values = ["y", "z", "wide", "lanes", "known", "pair"].map((name) => dut[name].value);
      expect(values).to.deep.equal([6n, 13n, 0n, 0n, 0n, 0n]);
    };
    const run = () => printedBy(() => simulate(boxed, body, { waves: false }));
    expect((await run()).printed).to.include('top has no instance of the black box hps_cor. Did you mean "hps_core"?');
    expect((await run()).printed).to.match(
      /Left out as black boxes, with outputs at 0: hps_core, hps_io, probe, declared$/,
    );
  });

  it("give 0 and not z under Icarus", async () => {
    const boxed = design({ sources, blackBoxes: ["hps_*", "probe", "declared"], simulator: "icarus" });
    const body = async (dut, tb) => {
      dut.a.value = 5;
      await tb.settled();
      expect([dut.y.bits, dut.lanes.bits, dut.known.bits]).to.deep.equal(["00000110", "0000", "0"]);
    };
    expect((await printedBy(() => simulate(boxed, body, { waves: false }))).printed).to.include("Left out as black");
  });

  it("are never made unasked", async () => {
    const message = await refusal({ sources, blackBoxes: ["hps_core"] });
    expect(message).to.include("top.sv:9: The module hps_io is not in the sources.");
    expect(message).to.include("top.sv:10: The module probe is in probe.vhd, which is VHDL.");
    expect(message).to.include('blackBoxes: ["hps_io", "probe", "missing"]');
  });
});
