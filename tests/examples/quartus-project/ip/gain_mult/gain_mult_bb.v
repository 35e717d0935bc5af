module gain_mult (dataa, datab, result);
  input [7:0] dataa;
  input [3:0] datab;
  output [11:0] result;
endmodule
