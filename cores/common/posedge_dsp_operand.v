// An operand of altmult_accum or altmult_add: the data pins or the scan chain, then a register.

// verilator lint_off TIMESCALEMOD
module posedge_dsp_operand #(
    parameter integer Width  = 1,
    parameter [255:0] Source = "DATAA",  // the core's input_source_* parameter
    parameter [ 23:0] Setup  = "---"
) (
    input  wire [     15:0] timing_i,
    input  wire [Width-1:0] data_i,
    input  wire [Width-1:0] scan_i,
    input  wire             source_i,  // under "VARIABLE", high selects scan_i
    output wire [Width-1:0] operand_o
);
  // verilator inline_module

  wire scans = Source == "VARIABLE" ? source_i : Source == "SCANA" || Source == "SCANB";

  posedge_dsp_register #(
      .Width(Width),
      .Setup(Setup)
  ) u_register (
      .timing_i(timing_i),
      .data_i  (scans ? scan_i : data_i),
      .data_o  (operand_o)
  );

endmodule
