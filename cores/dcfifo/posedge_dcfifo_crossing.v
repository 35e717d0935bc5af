// Takes a count into another clock's domain: in Gray code, through one register on its own clock and Stages on the other.

// verilator lint_off TIMESCALEMOD
module posedge_dcfifo_crossing #(
    parameter integer Width  = 2,
    parameter integer Stages = 1
) (
    input  wire             from_clock_i,
    input  wire             to_clock_i,
    input  wire             aclr_i,
    input  wire [Width-1:0] count_i,
    output wire [Width-1:0] count_o
);

  wire [Width-1:0] sent, received;

  posedge_delay #(
      .Width(Width)
  ) u_send (
      .clock_i(from_clock_i), .enable_i(1'b1), .aclr_i(aclr_i), .sclr_i(1'b0),
      .data_i(count_i ^ (count_i >> 1)), .data_o(sent)
  );
  posedge_delay #(
      .Width(Width), .Depth(Stages)
  ) u_receive (.clock_i(to_clock_i), .enable_i(1'b1), .aclr_i(aclr_i), .sclr_i(1'b0), .data_i(sent), .data_o(received));

  // Each bit becomes the parity of those from it upward, of which there are at most 32.
  wire [Width-1:0] of_2 = received ^ (received >> 1);
  wire [Width-1:0] of_4 = of_2 ^ (of_2 >> 2);
  wire [Width-1:0] of_8 = of_4 ^ (of_4 >> 4);
  wire [Width-1:0] of_16 = of_8 ^ (of_8 >> 8);

  assign count_o = of_16 ^ (of_16 >> 16);

endmodule
