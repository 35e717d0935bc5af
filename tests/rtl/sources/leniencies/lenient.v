// Verilog that Quartus takes and the standard does not. Each form drives an output of its own.
`default_nettype none
module lenient (
    input wire clk,
    input wire [1:0] do,
    input wire drive,
    output wire [7:0] keywords,
    output flop,
    output wire [7:0] looked_up,
    output wire [3:0] joined,
    output reg [3:0] counted,
    output wire [3:0] redeclared, again,
    output wire [3:0] sized,
    output wire [3:0] cut,
    output wire [7:0] filled,
    output wire [7:0] squared,
    output wire [7:0] from_rom,
    output wire [1:0] branch,
    output wire bused,
    inout wire [3:0] pad,
    output wire [3:0] seen,
);
  `include "INC\Defs.VH"
  parameter COUNT = 3;

  wire [3:0] rand = {2'd0, do}, bit = `FIVE;
  assign keywords = {rand, bit} + int;

  always @(posedge clk) flop <= do[0];

  table_of lookup (.index(do),, .y(looked_up),);

  assign joined = {do, 2'b01,};

  always @(posedge clk) begin : COUNT
    reg [3:0] n = COUNT_FROM;
    n = n + 1;
    counted <= n;
  end;

  reg [3:0] spare, redeclared = 9;
  wire [3:0] again = redeclared + 1;
  always @(posedge clk) if (drive) redeclared <= 2;

  ones #(.W(3)) sized (sized[2:0]);
  ones #(1) (sized[3]);

  assign cut = 4'h1c;

  reg [7:0] memory[0:255];
  integer i;
  always @(posedge clk) for (i = 0; i < 256; i = i + 1) memory[i] <= i + do;
  assign filled = memory[200];

  LPM_MULT square (.DATAA(do), .datab(do), .result(squared[3:0]));
  defparam square.LPM_WIDTHA = 2, square.LPM_WIDTHB = 2, square.lpm_widthp = 4;
  assign squared[7:4] = 0;

  reg [7:0] rom[0:3];
  initial $readmemh("DATA\\Rom.hex", rom);
  assign from_rom = rom[do];

`ifdef verilator
  assign branch = 1;
`else
  assign branch = 2;
`endif

  bus_end far (.bus({do[1], flop & drive, bused}));
  pads pads (clk, drive, pad, seen);

  // synthesis translate_off
  simulation_only monitor (clk);
  // synthesis translate_on
  // synthesis translate_off
  always @(posedge clk) if (do == 3) $error("do is 3");
  // synthesis translate_on
endmodule

module ones (y);
  parameter W;
  output wire [W-1:0] y;
  assign y = {W{1'b1}};
endmodule

module never_used;
  this is not Verilog;
endmodule
