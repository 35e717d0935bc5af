// synopsys translate_off
`timescale 1 ps / 1 ps
// synopsys translate_on
module pll (areset, inclk0, c0, locked);
  input areset;
  input inclk0;
  output c0;
  output locked;
`ifndef ALTERA_RESERVED_QIS
  // synopsys translate_off
`endif
  tri0 areset;
`ifndef ALTERA_RESERVED_QIS
  // synopsys translate_on
`endif
  wire [4:0] clocks;
  wire c0 = clocks[0];

  altpll altpll_component (
      .areset(areset),
      .inclk({1'b0, inclk0}),
      .clk(clocks),
      .locked(locked)
  );
  defparam
      altpll_component.inclk0_input_frequency = 20000,
      altpll_component.clk0_multiply_by = 2,
      altpll_component.clk0_divide_by = 1,
      altpll_component.clk0_duty_cycle = 50,
      altpll_component.clk0_phase_shift = "0",
      altpll_component.operation_mode = "NORMAL",
      altpll_component.width_clock = 5;
endmodule
