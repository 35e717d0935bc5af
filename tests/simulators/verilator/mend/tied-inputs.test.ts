import { expect } from "chai";
import { testbench } from "posedge";
import { designFrom } from "../wrap/support.js";

const design = designFrom(`
module counter (clock, aclr, enable, q);
  input clock, aclr, enable;
  output [3:0] q;
  tri0 aclr;
  tri1 clock, enable;
  lpm_counter #(.lpm_width(4)) core (.clock(clock), .aclr(aclr), .cnt_en(enable), .sclr(0), .q(q));
endmodule

module top (input clk, rst, output [3:0] tied, stopped, open, shared, output reg own);
  counter u_tied (.clock(clk), .aclr(0), .enable(1), .q(tied));
  counter u_stopped (.clock(clk), .aclr(0), .enable(0), .q(stopped));
  counter u_open (.clock(clk), .q(open));
  // It takes several instances for Verilator 5.006 to see the one reset as two.
  for (genvar k = 0; k < 4; k++) begin : gen_bit
    altmult_add #(.width_a(1), .width_b(1), .width_result(1), .number_of_multipliers(1))
      u_shared (.clock0(clk), .aclr3(rst), .dataa(k == 1 || k == 2), .datab(1), .result(shared[k]));
  end
  always @(posedge clk or posedge rst) own <= !rst;
endmodule
`);

describe("inputs that are tied off or shared", () => {
  it(
    "take unsized values where they are pulled",
    testbench(design, async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      for (let edge = 0; edge < 5; edge++) await dut.clk.tick();
      expect([dut.tied.value, dut.stopped.value, dut.open.value]).to.eql([5n, 0n, 5n]);
    }),
  );

  it(
    "reset both the design and a core",
    testbench(design, async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      for (let edge = 0; edge < 5; edge++) await dut.clk.tick();
      expect([dut.shared.value, dut.own.value]).to.eql([6n, 1n]);
      dut.rst.value = 1;
      await tb.wait("1ns");
      expect([dut.shared.value, dut.own.value]).to.eql([0n, 0n]);
    }),
  );
});
