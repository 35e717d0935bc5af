// synopsys translate_off
`timescale 1 ps / 1 ps
// synopsys translate_on
module sine_rom (address, clock, q);
  input [3:0] address;
  input clock;
  output [7:0] q;
`ifndef ALTERA_RESERVED_QIS
  // synopsys translate_off
`endif
  tri1 clock;
`ifndef ALTERA_RESERVED_QIS
  // synopsys translate_on
`endif

  altsyncram altsyncram_component (
      .address_a(address),
      .clock0(clock),
      .q_a(q)
  );
  defparam
      altsyncram_component.operation_mode = "ROM",
      altsyncram_component.init_file = "./mem/sine.mif",
      altsyncram_component.numwords_a = 16,
      altsyncram_component.widthad_a = 4,
      altsyncram_component.width_a = 8,
      altsyncram_component.outdata_reg_a = "UNREGISTERED";
endmodule
