package links_pkg;
  typedef enum logic [1:0] {PASS, INVERT, ZERO = 3} mode_t;
  typedef struct packed {
    mode_t mode;
    logic [3:0] id;
  } tag_t;
endpackage

interface side_if;
  logic ask, answer;
endinterface

interface link_if #(
    parameter W = 8,
    parameter type user_t = logic
) (
    input logic clk
);
  logic valid = 0, ready, spare;
  logic [W-1:0] data;
  user_t user;
  wire fire = valid && ready;
  side_if side ();

  always @(posedge clk) assert (!(valid && data == 'hbad)) else $error("bad data");
  clocking driver @(posedge clk);
    output valid;
  endclocking
  task automatic poke();
    data = 1;
  endtask
  task automatic accept();
    spare <= 1;
  endtask

  modport sink(input valid, data, user, fire, output ready);
  modport source(output valid, data, user, input ready);
  modport timed(input clk, valid, data, output ready);
endinterface

module lane (link_if out, input logic valid, input logic [7:0] data);
  assign out.valid = valid;
  assign out.data = data;
endmodule

module hub
  import links_pkg::*;
#(
    parameter int BITS = 1,
    localparam int N = 2 ** BITS
) (
    input logic clk,
    link_if.sink s,
    link_if.source m[N],
    link_if.timed t,
    link_if bare, pair[1:0],
    output logic [7:0] held
);
  logic [N-1:0] readies;
  for (genvar i = 0; i < N; i++) begin : lanes
    assign m[i].valid = s.valid && s.data[BITS-1:0] == i;
    assign m[i].data = 8'(s.data >> 4);
    assign m[i].user = ^s.user;
    assign readies[i] = m[i].ready;
  end
  assign s.ready = readies[s.data[BITS-1:0]];

  assign t.ready = 1;
  always_ff @(posedge t.clk) if (t.valid) held <= t.data;

  assign bare.ready = bare.valid;
  assign bare.side.answer = !bare.side.ask;
  always_ff @(posedge clk) if (bare.valid) bare.accept();

  lane lane (.out(pair[1]), .valid(pair[0].valid), .data(pair[0].data + 8'd1));
endmodule

// Its ports are declared among its items.
module old_style (s, y);
  link_if.sink s;
  output [7:0] y;
  assign y = s.data;
endmodule

module delayed (link_if.sink s[2], output logic [7:0] y);
  always @(s[1].data) y <= #5 s[1].data;
endmodule

module keeper (input clk, link_if.sink in, output logic [7:0] kept);
  assign in.ready = 1;
  always @(posedge clk) if (in.valid) kept <= in.data;
endmodule

module portless;
  logic clk = 0, enable = 1;
  logic [7:0] kept, count, steps[2];
  logic [7:0] memory[100];
  link_if bus (.clk);
  keeper keeper (.clk, .in(bus), .kept);
  always @(posedge clk) if (enable) count <= count + steps[1];
endmodule
