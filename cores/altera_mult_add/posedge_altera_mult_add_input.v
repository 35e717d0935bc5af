// What each data and control input of altera_mult_add passes first: its register, and then its
// latency stages.

// verilator lint_off TIMESCALEMOD
module posedge_altera_mult_add_input #(
    parameter integer Width   = 1,
    parameter integer Latency = 0,
    parameter [ 47:0] Setups  = "------"  // {register, latency stages}
) (
    input  wire [     15:0] timing_i,
    input  wire [Width-1:0] pin_i,
    output wire [Width-1:0] data_o
);
  // verilator inline_module

  wire [Width-1:0] registered;

  posedge_dsp_register #(.Width(Width), .Setup(Setups[47:24]))
      u_register (.timing_i(timing_i), .data_i(pin_i), .data_o(registered));

  posedge_dsp_register #(.Width(Width), .Depth(Latency), .Setup(Setups[23:0]))
      u_latency (.timing_i(timing_i), .data_i(registered), .data_o(data_o));

endmodule
