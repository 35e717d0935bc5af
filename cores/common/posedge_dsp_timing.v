// Gathers a core's clocks, enables and clears, with the defaults of those left open, into the bus
// from which each posedge_dsp_register picks its own.

// verilator lint_off TIMESCALEMOD
module posedge_dsp_timing (
    input  wire [ 3:0] clock_i,
    input  wire [ 3:0] ena_i,
    input  wire [ 3:0] aclr_i,
    input  wire [ 3:0] sclr_i,
    output wire [15:0] timing_o
);

  wire [3:0] clock, ena, aclr, sclr;

  posedge_pull #(.Width(4)) u_clock (.port_i(clock_i), .value_o(clock));
  posedge_pull #(.Width(4), .Level(1'b1)) u_ena (.port_i(ena_i), .value_o(ena));
  posedge_pull #(.Width(4)) u_aclr (.port_i(aclr_i), .value_o(aclr));
  posedge_pull #(.Width(4)) u_sclr (.port_i(sclr_i), .value_o(sclr));

  assign timing_o = {sclr, aclr, ena, clock};

endmodule
