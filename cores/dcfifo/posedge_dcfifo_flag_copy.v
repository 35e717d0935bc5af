// One side's flag as the other sees it on the older families: through a register on each clock.

// verilator lint_off TIMESCALEMOD
module posedge_dcfifo_flag_copy #(
    parameter [0:0] ClearValue = 1'b0
) (
    input  wire from_clock_i,
    input  wire to_clock_i,
    input  wire aclr_i,
    input  wire flag_i,
    output wire flag_o
);

  wire sent;

  posedge_delay #(
      .ClearValue(ClearValue)
  ) u_send (.clock_i(from_clock_i), .enable_i(1'b1), .aclr_i(aclr_i), .sclr_i(1'b0), .data_i(flag_i), .data_o(sent));
  posedge_delay #(
      .ClearValue(ClearValue)
  ) u_receive (.clock_i(to_clock_i), .enable_i(1'b1), .aclr_i(aclr_i), .sclr_i(1'b0), .data_i(sent), .data_o(flag_o));

endmodule
