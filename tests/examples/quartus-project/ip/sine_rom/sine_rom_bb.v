module sine_rom (address, clock, q);
  input [3:0] address;
  input clock;
  output [7:0] q;
endmodule
