// A register of altdpram on the clock that its parameter names, or a wire if that is "UNREGISTERED".

// verilator lint_off TIMESCALEMOD
module posedge_altdpram_register #(
    parameter integer    Width = 1,
    parameter [8*32-1:0] Clock = "UNREGISTERED",
    // Whether aclr_i acts.
    parameter [8*32-1:0] Clear = "ON"
) (
    input  wire             inclock_i,
    input  wire             inclocken_i,
    input  wire             outclock_i,
    input  wire             outclocken_i,
    input  wire             aclr_i,
    input  wire [Width-1:0] data_i,
    output wire [Width-1:0] data_o
);

  wire clear;

  posedge_choice #(.First(Clear == "ON")) u_clear (.first_i(aclr_i), .second_i(1'b0), .value_o(clear));
  posedge_delay #(.Width(Width), .Depth(Clock == "UNREGISTERED" ? 0 : 1)) u_register (
      .clock_i (Clock == "INCLOCK" ? inclock_i : outclock_i),
      .enable_i(Clock == "INCLOCK" ? inclocken_i : outclocken_i),
      .aclr_i  (clear),
      .sclr_i  (1'b0),
      .data_i  (data_i),
      .data_o  (data_o)
  );

endmodule
