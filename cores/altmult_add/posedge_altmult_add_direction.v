// Whether an odd product is subtracted on the plain datapath of altmult_add.
//
// Under "PORT_USED" the pin's registers mean "subtract" at power-up and after a clear. Under
// "PORT_CONNECTIVITY" the pin may be open, so they start at "add" and are never cleared.

// verilator lint_off TIMESCALEMOD
module posedge_altmult_add_direction #(
    parameter [255:0] Mode   = "NO",
    parameter [255:0] Usage  = "PORT_UNUSED",
    parameter [ 47:0] Setups = "------"
) (
    input  wire [15:0] timing_i,
    input  wire        addnsub_i,
    output wire        subtract_o
);
  // verilator inline_module

  localparam [47:0] WithoutClears = {Setups[47:40], "--", Setups[23:16], "--"};

  posedge_dsp_control #(
      .Mode      (Mode),
      .Count     (2),
      .Setups    (Usage == "PORT_USED" ? Setups : WithoutClears),
      .ClearValue(Usage == "PORT_USED")
  ) u_control (
      .timing_i(timing_i),
      .pin_i   (!addnsub_i),
      .active_o(subtract_o)
  );

endmodule
