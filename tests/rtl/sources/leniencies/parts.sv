module table_of (input [1:0] index, output [7:0] y);
  wire [7:0] words[4] = '{10, 20, 30, values::LAST}, global = 1;
  assign implicit = global[0];
  assign y = words[index] + implicit;
  unclocked: assert property (index != 0) else $error("no clock");
endmodule

module bus_end (inout [2:0] bus);
  assign bus[0] = bus[2] & bus[1];
endmodule

module pads (input clk, drive, inout reg [3:0] pad, output reg [3:0] seen);
  always @(posedge clk) begin
    pad <= 'Z;
    if (drive) pad <= 6;
    seen <= pad;
  end
endmodule
