// Chains of vectors that refer to themselves. No bit depends on itself, so each has one right value.
module smear #(parameter W = 8) (input [W-1:0] x, output [W-1:0] y);
  assign y = (y >> 1) | x;
endmodule

// The parity of the bits below the highest 1 of both operands, all the way along.
module tangle #(parameter W = 8) (input [W-1:0] a, b, output [W-1:0] y);
  wire [W-1:0] below_a, below_b;
  smear #(W) first (a, below_a), second (b, below_b);
  wire [W-1:0] both = below_a & below_b;
  assign y = (y << 1) ^ both;
endmodule

module loops (
    input clk, strobe,
    input [7:0] a, b,
    input [199:0] long_a, long_b,
    inout [7:0] bus,
    output [7:0] of_inputs, of_bus, of_register, of_clock, of_exposed, of_forced,
    output [199:0] of_long,
    output reg [7:0] sampled = 0, strobes = 0
);
  reg [7:0] register = 0, poked = 0;
  wire [7:0] net = ~b;
  always @(posedge clk) register <= a;
  always @(posedge clk) sampled <= of_inputs;

  tangle t0 (a, b, of_inputs), t1 (bus, b, of_bus), t2 (register, b, of_register), t3 ({clk, 7'd1}, b, of_clock);
  tangle t4 (poked, a, of_exposed), t5 (net, a, of_forced);
  tangle #(200) t6 (long_a, long_b, of_long);

  // A clock that comes out of a loop: a latch that is set by one input and cleared by another.
  wire set, cleared;
  assign set = ~(cleared & ~strobe), cleared = ~(set & ~clk);
  always @(posedge set) strobes <= strobes + 1;
endmodule
