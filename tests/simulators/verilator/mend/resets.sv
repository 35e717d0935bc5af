// Each counter starts at 3 and is reset to 9. Its clock stands still until a test starts it.
`define COUNTER(q, event_, active) \
  initial q = 3; \
  always @(event_) if (active) q <= 9; else q <= q + 1;

interface control;
  logic rst_n;
  modport user(input rst_n);
endinterface

module low (input clk, rst_n, output reg [3:0] q);
  `COUNTER(q, posedge clk or negedge rst_n, !rst_n)
endmodule

module high (input clk, rst, output reg [3:0] q);
  // verilator no_inline_module
  `COUNTER(q, negedge clk or posedge rst, rst)
endmodule

module on_bus (input clk, control.user bus, output reg [3:0] q);
  `COUNTER(q, posedge clk or negedge bus.rst_n, !bus.rst_n)
endmodule

typedef struct packed {
  logic spare;
  logic clear_n;
  logic [1:0] rest;
} lines_t;

module resets (
    input clk, rst_n, rst,
    input tri1 pulled_n,
    output reg [3:0] held[12], idle[4]
);
  wire [2:5] vector = {2'b11, rst_n, 1'b1};
  wire [1:0][3:1] grid = {1'b1, rst_n, 4'hf};
  wire array[2:1];
  lines_t lines;
  control bus ();
  assign {array[2], array[1], lines, bus.rst_n} = {rst_n, 2'b11, rst_n, 2'b11, rst_n};
  reg [1:0] stages = 2'b11;
  always @(posedge clk or negedge rst_n) stages <= rst_n ? {stages[0], 1'b1} : 2'b00;

  low plain (clk, rst_n, held[0]), synchronised (clk, stages[1], held[1]), on_another_input (clk, rst, held[2]);
  high behind_inverter (clk, ~rst_n, held[3]), behind_gate (clk, ~rst_n | rst, held[4]);
  on_bus through_interface (clk, bus, held[5]);
  `COUNTER(held[6], posedge clk or negedge vector[4], vector[4] == 0)
  `COUNTER(held[7], posedge clk or negedge grid[1][2], ~grid[1][2])
  `COUNTER(held[8], posedge clk or negedge array[2], !array[2])
  `COUNTER(held[9], posedge clk or negedge lines.clear_n, !lines.clear_n)
  for (genvar i = 10; i < 12; i++)
    if (i == 9) begin
    end else if (i == 10) begin
      high in_unnamed_branch (clk, ~rst_n, held[i]);
    end else begin : named
      wire local_n = rst_n & pulled_n;
      low several[0:0] (clk, local_n, held[i]);
    end

  high released (clk, rst, idle[0]);
  low pulled (clk, pulled_n, idle[1]);
  initial idle[2] = 3;
  always @(negedge clk) idle[2] <= idle[2] + 1;
  `COUNTER(idle[3], negedge clk or negedge pulled_n, !pulled_n)
endmodule
