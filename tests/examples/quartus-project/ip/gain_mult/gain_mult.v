// synopsys translate_off
`timescale 1 ps / 1 ps
// synopsys translate_on
module gain_mult (dataa, datab, result);
  input [7:0] dataa;
  input [3:0] datab;
  output [11:0] result;

  lpm_mult lpm_mult_component (
      .dataa(dataa),
      .datab(datab),
      .result(result)
  );
  defparam
      lpm_mult_component.lpm_representation = "UNSIGNED",
      lpm_mult_component.lpm_widtha = 8,
      lpm_mult_component.lpm_widthb = 4,
      lpm_mult_component.lpm_widthp = 12;
endmodule
