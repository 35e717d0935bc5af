`timescale 1ns / 1ps
// A register stage that adds 1, on a clock that `choice` picks: divided, gated, from a delay, or an undriven signal.
module inner_clocks (
    input clk,
    input [1:0] choice,
    output used,
    input s_valid, input [7:0] s_data, output s_ready,
    output reg m_valid = 0, output reg [7:0] m_data = 0, input m_ready,
    output reg [15:0] taken = 0, output reg [15:0] given = 0
);
  reg half = 0, gate = 0, free = 0, own = 0;
  always @(posedge clk) half <= !half;
  always @(negedge clk) gate <= !gate;
  always #2.5 free = !free;
  assign used = choice == 0 ? half : choice == 1 ? clk & gate : choice == 2 ? free : own;

  assign s_ready = !m_valid || m_ready;
  always @(posedge used) begin
    if (s_ready) {m_valid, m_data} <= {s_valid, s_data + 8'd1};
    if (s_valid && s_ready) taken <= taken + 1;
    if (m_valid && m_ready) given <= given + 1;
  end

  reg in_valid = 0;
  reg [7:0] in_data = 0, sum = 0;
  wire in_ready = sum[0] == half;
  always @(posedge own) if (in_valid && in_ready) sum <= sum + in_data;
endmodule
