// The coefficients of altmemmult, with their selection and loading.
//
// A load starts at an edge with load_i and idle_o high, and replaces the coefficient that was selected
// then 16 edges later. Coefficient 0 powers up as first_i, which must be constant, and the others as 0.

// verilator lint_off TIMESCALEMOD
module posedge_coefficients #(
    parameter integer Width       = 1,
    parameter integer Count       = 1,
    parameter integer SelectWidth = 1
) (
    input  wire                   clock_i,
    input  wire [      Width-1:0] first_i,
    input  wire [SelectWidth-1:0] select_i,
    input  wire                   load_i,
    input  wire [      Width-1:0] value_i,
    output wire [      Width-1:0] value_o,
    output wire                   idle_o
);

  localparam integer IndexWidth = Count > 1 ? $clog2(Count) : 1;
  // Every index has an entry, or synthesis would leave the read multiplexer with undriven inputs.
  localparam integer Entries = 1 << IndexWidth;

  wire [IndexWidth-1:0] index = Count > 1 ? select_i[IndexWidth-1:0] : 0;
  wire exists = Count == 1 || {1'b0, select_i} < Count[SelectWidth:0];

  // Each entry holds its coefficient XOR its power-up value, because a net cannot be an initial value.
  reg [Width-1:0] entries_q[0:Entries-1];
  wire [Width-1:0] power_up_value = index == 0 ? first_i : 0;

  integer entry;
  initial for (entry = 0; entry < Entries; entry = entry + 1) entries_q[entry] = 0;

  assign value_o = exists ? entries_q[index] ^ power_up_value : 0;

  reg idle_q, target_exists_q;
  reg [3:0] elapsed_q;
  reg [IndexWidth-1:0] target_q;
  reg [Width-1:0] pending_q;

  initial begin
    idle_q = 1'b1;
    elapsed_q = 0;
    {target_exists_q, target_q, pending_q} = 0;
  end

  always @(posedge clock_i) begin
    if (!idle_q) begin
      elapsed_q <= elapsed_q + 1'b1;
      idle_q    <= &elapsed_q;
      if (&elapsed_q && target_exists_q) entries_q[target_q] <= pending_q;
    end else if (load_i) begin
      idle_q          <= 1'b0;
      target_exists_q <= exists;
      target_q        <= index;
      pending_q       <= value_i ^ power_up_value;
    end
  end

  assign idle_o = idle_q;

endmodule
