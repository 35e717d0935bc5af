// Ends the simulation with an error when a design uses a feature of a PLL that is not modelled.
// Nothing counts before the first edge of the reference, while the inputs may still be settling.

`ifndef YOSYS
`ifdef VERILATOR
// For $fatal, where .v files are read as Verilog-2005.
`begin_keywords "1800-2012"
`endif
// verilator lint_off TIMESCALEMOD
module posedge_pll_unmodelled #(
    parameter Message = "This is not modelled."
) (
    input wire reference_i,
    input wire used_i
);

  reg has_started_q;

  initial has_started_q = 1'b0;
  always @(posedge reference_i) has_started_q <= 1'b1;

  wire is_used = has_started_q && used_i === 1'b1;

  // Without the if, Verilator stops before it prints.
  always @(posedge is_used) if (is_used) $fatal(1, "%0s", Message);

endmodule
`ifdef VERILATOR
`end_keywords
`endif
`endif
