// A design with things to reach inside it.
module machine_lane #(
    parameter int Step = 1
) (
    input clk,
    input enable,
    output logic [7:0] count = 0
);
  always @(posedge clk) if (enable) count <= count + 8'(Step);
endmodule

interface machine_link;
  logic [3:0] tag = 0;
endinterface

module machine (
    input clk,
    input write,
    input [3:0] address,
    input [15:0] data,
    output [15:0] word,
    output [7:0] sum,
    output [7:0] doubled,
    output [99:0] wide_word,
    output [3:0] tag,
    output logic busy = 0
);
  logic [15:0] ram[16];
  logic [99:0] wide[3:2][1:2];
  logic [7:0] blocking = 0;
  logic \odd.name = 0;
  struct packed {logic [3:0] high, low;} pair = 0;
  logic [1:0][3:0] nibbles = 0;
  real volts;
  wire enable = 1'b1;
  wire [7:0] next = blocking + 8'd1;
  tri1 floating;
  wire [7:0] counts[2];

  always @(posedge clk) begin
    if (write) ram[address] <= data;
    busy <= write;
    \odd.name <= !\odd.name ;
    pair.low <= pair.low + 4'd1;
  end
  always @(posedge clk) blocking = next;

  for (genvar i = 0; i < 2; i++) begin : lanes
    machine_lane #(.Step(i + 1)) lane (.clk, .enable, .count(counts[i]));
  end
  machine_lane bank[1:0] (.clk, .enable(1'b0), .count());
  machine_link link ();
  machine_lane \odd.lane (.clk, .enable(1'b0), .count());

  if (0) begin : never
  end else if (1) begin : chosen
    logic [7:0] twice;
    always_comb twice = 2 * blocking;
    assign doubled = twice;
  end

  assign word = ram[address];
  assign wide_word = wide[3][1];
  assign sum = counts[0] + counts[1];
  assign tag = link.tag;
endmodule
