// A register whose asynchronous clear, set and load act on their levels, in that order of rank: it
// follows load_value_i while load_i is in charge, and a lower control takes over when a higher one
// drops. A flip-flop's own asynchronous inputs do neither, so a latch holds what the controls force,
// and a flag shows the latch in place of the flip-flops until the next clock edge.
//
// In a four-state simulator a floating control acts as 0.

// verilator lint_off TIMESCALEMOD
module posedge_level_register #(
    parameter integer Width = 1
) (
    input  wire             clock_i,
    input  wire             clear_i,
    input  wire             set_i,
    input  wire             load_i,
    // The value at power-up. It must be constant.
    input  wire [Width-1:0] start_value_i,
    input  wire [Width-1:0] set_value_i,
    input  wire [Width-1:0] load_value_i,
    input  wire [Width-1:0] data_i,
    output wire [Width-1:0] data_o
);

  // Holds its value XOR start_value_i, because a net cannot be an initial value.
  reg [Width-1:0] forced_q = 0;
  reg [Width-1:0] clocked_q = 0;
  // Starts high, so a control that is high from time 0 needs no edge to take effect.
  reg show_forced_q = 1'b1;
  reg forcing;

  // One process reads the controls as they arrive, so those that change together are seen together.
  // verilator lint_off LATCH
  always @* begin
    if (clear_i) forced_q = start_value_i;
    else if (set_i) forced_q = start_value_i ^ set_value_i;
    else if (load_i) forced_q = start_value_i ^ load_value_i;
  end
  // verilator lint_on LATCH

  always @* begin
    if (clear_i || set_i || load_i) forcing = 1'b1;
    else forcing = 1'b0;
  end

  always @(posedge clock_i or posedge forcing) begin
    if (forcing) show_forced_q <= 1'b1;
    else show_forced_q <= 1'b0;
  end

  always @(posedge clock_i) clocked_q <= data_i;

  assign data_o = show_forced_q ? forced_q ^ start_value_i : clocked_q;

endmodule
