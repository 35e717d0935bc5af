// A register whose asynchronous clear, set and load act on their levels, in that order of rank: it
// follows load_value_i while load_i is in charge, and a lower control takes over when a higher one
// drops. A flip-flop's own asynchronous inputs do neither, so latches hold what the controls
// force, and a flag shows that in place of the flip-flops until the next clock edge.

// verilator lint_off TIMESCALEMOD
module posedge_level_register #(
    parameter integer Width = 1
) (
    input  wire             clock_i,
    input  wire             clear_i,
    input  wire             set_i,
    input  wire             load_i,
    // The value at power-up. It must be constant.
    input  wire [Width-1:0] start_value_i,
    input  wire [Width-1:0] set_value_i,
    input  wire [Width-1:0] load_value_i,
    input  wire [Width-1:0] data_i,
    output wire [Width-1:0] data_o
);

  // Values are stored XOR start_value_i, because a net cannot be an initial value.
  reg [Width-1:0] clocked_q, loaded_q;
  // verilator lint_off UNOPTFLAT
  reg was_cleared_q, was_set_q;
  // verilator lint_on UNOPTFLAT
  reg show_forced_q;

  initial clocked_q = 0;

`ifdef SYNTHESIS
  // Few devices can initialize a latch. None shows here until a control has written it.
  initial show_forced_q = 1'b0;
`else
  // A simulator may see no edge on a control that is high from time 0, so the latches show from the start.
  initial {show_forced_q, was_cleared_q, was_set_q, loaded_q} = {3'b100, {Width{1'b0}}};
`endif

  // One process reads the controls, so those that change together are seen together. Each flag feeds
  // back on itself so that, in hardware, the control that closes its latch does not also change its input.
  // verilator lint_off LATCH
  always @* begin
    if (clear_i || set_i || load_i) was_cleared_q = clear_i || (was_cleared_q && !set_i && !load_i);
    if (set_i || load_i) was_set_q = set_i || (was_set_q && !load_i);
    if (load_i) loaded_q = load_value_i ^ start_value_i;
  end
  // verilator lint_on LATCH

  wire forcing = clear_i || set_i || load_i;
  wire [Width-1:0] forced = was_cleared_q ? start_value_i : was_set_q ? set_value_i ^ start_value_i : loaded_q;

  always @(posedge clock_i or posedge forcing) begin
    if (forcing) show_forced_q <= 1'b1;
    else show_forced_q <= 1'b0;
  end

  always @(posedge clock_i) clocked_q <= data_i ^ start_value_i;

  assign data_o = (show_forced_q ? forced : clocked_q) ^ start_value_i;

endmodule
