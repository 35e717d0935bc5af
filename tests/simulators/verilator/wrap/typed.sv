package sizes;
  localparam int DEPTH = 12;
  localparam int STEPS[3:1] = '{30, -20, 10};
endpackage

package codes;
  typedef enum int {BELOW = -1, ABOVE = 7} code_t;
endpackage

package kinds;
  typedef enum logic [4:0] {IDLE, BUSY = 11, DONE = 27} state_t;
  typedef struct packed {
    state_t state;
    logic [1:0][3:0] pair;
  } head_t;
  typedef struct packed {
    head_t head;
    logic last;
  } beat_t;
  typedef struct {
    logic [3:0] a;
    state_t b;
  } loose_t;
endpackage

module walker (input clk, output logic busy);
  enum logic [1:0] {REST, STEP} phase;
  always_ff @(posedge clk) phase <= STEP;
  assign busy = phase == STEP;
endmodule

module typed
  import kinds::*;
#(
    parameter state_t FIRST = IDLE,
    parameter type word_t = logic,
    parameter N = 2,
    parameter int TAPS[N] = '{default: 0},
    parameter logic [7:0] DOWN[1:0] = '{1, 2},
    parameter head_t HEAD = '0
) (
    input logic clk, rst,
    input state_t next,
    output state_t state,
    input beat_t beat,
    output beat_t beats[2],
    input word_t word,
    output logic [3:0] low,
    input logic [7:0] grid[2][3:1],
    output logic [31:0] sum,
    input loose_t loose,
    output loose_t echo,
    output logic busy,
    inout wire sda,
    inout wire [1:0] dq
);
  state_t seen;
  always_ff @(posedge clk) state <= rst ? FIRST : next;
  always_ff @(posedge clk) seen <= state;
  assign beats[0] = beat;
  assign beats[1] = {HEAD, 1'b1};
  assign low = word.low;
  assign sum = TAPS[N-1] * grid[1][3] + DOWN[1] + sizes::DEPTH + codes::ABOVE;
  assign echo.a = loose.a + 1;
  assign echo.b = loose.b;
  assign sda = beat.last ? 1'b0 : 1'bz;
  walker walker (.clk, .busy);

  always @(posedge clk) assert (low != 15) else $error("clocked check");
  always_comb assert (low != 14) else $error("level check");
endmodule

module store (
    input clk, write,
    input [21:0] address,
    input [31:0] data,
    output [31:0] word,
    output [71:0] wide_word
);
  logic [31:0] ram[1<<22];
  logic [71:0] wide[2048:1];
  logic [1:0][5:0] small_words[2][1024];
  assign word = ram[address] + 32'(small_words[1][3]);
  assign wide_word = wide[address[11:0]];
  always @(posedge clk) if (write) ram[address] <= data;
endmodule
