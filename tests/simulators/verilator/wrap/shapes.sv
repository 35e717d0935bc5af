// Ports of every shape.
package shapes_pkg;
  typedef enum logic [1:0] {Idle, Read, Write} op_t;
  typedef struct packed {
    op_t op;
    logic signed [4:0] step;
    struct packed {
      logic last;
      logic [1:0][3:0] nibbles;
    } body;
  } request_t;
  typedef union packed signed {
    logic [7:0] whole;
    struct packed {logic [3:0] high, low;} halves;
  } byte_t;
  typedef struct {
    int a;
    logic b;
  } loose_t;
endpackage

module shapes
  import shapes_pkg::*;
#(
    parameter int Count = 3,
    parameter Mode = "NONE",
    parameter string Title = "",
    parameter Offset = 0,
    parameter real Gain = 1.0,
    parameter [99:0] Key = 0,
    parameter Debt = 0,
    parameter int Table[2] = '{1, 2},
    localparam int Last = Count - 1
) (
    input clk,
    input signed [7:0] a,
    output signed [15:0] square,
    input [11:4] offset,
    input [0:7] ascending,
    output [3:0] tops,
    input request_t request,
    output request_t echo,
    output [7:0] summary,
    input op_t op,
    input byte_t either,
    input int terms[Count],
    output int total,
    input [3:0] grid[2:1][-1:1],
    output [3:0] corners[2],
    input request_t queue[2],
    output op_t ops[2],
    input drive,
    inout [7:0] bus,
    output [7:0] seen,
    inout tri1 sda,
    input pull_sda,
    input \a.b[0] ,
    input \module ,
    input then,
    input constructor,
    input delete,
    input __proto__,
    output [5:0] \names! ,
    output [99:0] key,
    output [7:0] verdicts,
    input real volts,
    input string label,
    input loose_t loose
);
  assign square = a * a;
  assign tops = {offset[11:10], ascending[0:1]};
  always_ff @(posedge clk) echo <= request;
  assign summary = {request.op, request.body.last, request.body.nibbles[1], op == Write};

  always_comb begin
    total = 32'(either.halves.high);
    foreach (terms[i]) total += terms[i] * (i + 1);
  end

  assign corners[0] = grid[2][-1];
  assign corners[1] = grid[1][1];
  assign ops[0] = queue[1].op;
  assign ops[1] = queue[0].op;

  assign bus = drive ? 8'h5a : 'z;
  assign seen = bus;
  assign sda = pull_sda ? 1'b0 : 1'bz;

  assign \names! = {\a.b[0] , \module , then, constructor, delete, __proto__};
  assign key = Key;
  assign verdicts = {3'd0, Mode == "FAST", Title.len() == 9, Offset == -7, Gain == 2.5e-3, Debt < -(100'sd1 << 70)};
endmodule
