// Pulled inputs, on the top and on the way down to our cores.

// As Quartus writes a wrapper.
module pulled_counter (aclr, clk_en, clock, data, sload, q);
  input aclr;
  input clk_en;
  input clock;
  input [3:0] data;
  input sload;
  output [3:0] q;
`ifndef ALTERA_RESERVED_QIS
// synopsys translate_off
`endif
  tri0 aclr;
  tri1 clk_en;
  tri1 [3:0] data;
  tri0 sload;
`ifndef ALTERA_RESERVED_QIS
// synopsys translate_on
`endif

  lpm_counter LPM_COUNTER_component (.aclr(aclr), .clk_en(clk_en), .clock(clock), .data(data), .sload(sload), .q(q));
  defparam LPM_COUNTER_component.lpm_width = 4;
endmodule

module pulled_middle (input clock, input tri1 enable, run, output [3:0] q);
  pulled_counter inner (, enable & run, clock, , , q);
endmodule

// Its input has no pull of its own.
module pulled_plain (input clock, input enable, output [3:0] q);
  lpm_counter #(.lpm_width(4)) core (.clock(clock), .cnt_en(enable), .q(q));
endmodule

module pulled_gate #(parameter Up = 1) (input a, output y);
  generate if (Up) pullup (a); else pulldown (a); endgenerate
  assign y = a;
endmodule

module pulled (clock, enable, clear, load, data, gated, unused_up, oe, shared, direct, deep, open, plain, gates, wires, levels, pad);
  input clock;
  input tri1 enable;
  input tri0 clear, load;
  input [3:0] data;
  input gated, unused_up, oe;
  inout [3:0] shared;
  output [3:0] direct, deep, plain;
  output [7:0] open;
  output [3:0] gates;
  output [1:0] wires;
  output [2:0] levels;
  inout pad;
  /* tri1 oe; */
`ifdef NEVER
  tri1 oe;
`endif
  tri1 [3:0] data;
  tri1 unused_up;
  pullup (gated);

  pulled_counter driven (.aclr(clear), .clk_en(enable), .clock(clock), .data(data), .sload(load), .q(direct));
  pulled_middle middle (.clock(clock), .enable(enable), .q(deep));
  generate
    genvar i;
    for (i = 0; i < 1; i = i + 1) begin : lanes
      pulled_counter left_open[1:0] (.clock(clock), .clk_en(), .q(open));
    end
  endgenerate
  pulled_plain wired (.clock(clock), .q(plain));

  pulled_gate #(1) up_driven (gated, gates[3]);
  pulled_gate #(0) down_driven (gated, gates[2]);
  pulled_gate #(1) up_open (, gates[1]);
  pulled_gate #(0) down_open (, gates[0]);

  wire undriven;
  wire low = 1'b0;
  pulled_gate #(1) up_undriven (undriven, wires[1]);
  pulled_gate #(1) up_low (low, wires[0]);

  assign levels[2:1] = {unused_up, oe};
  assign pad = oe ? gated : 1'bz;
  lpm_counter #(.lpm_width(1)) from_inout (.aload(1'b1), .clock(1'b0), .data(shared[0]), .q(levels[0]));
endmodule
