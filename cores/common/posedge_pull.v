// Gives an optional input of a core its default when the port is left open.
//
// No one way works in every tool, so a core uses three. Four-state simulators get the pull from here,
// because a pull on the port itself makes Icarus refuse a SystemVerilog variable as its driver. For
// two-state simulation the core puts a pullup or pulldown on the port (a tri0 or tri1 would refuse a
// value of another width, as in .aclr(0)), and for Yosys it gives the port a defaultvalue attribute;
// this module is then a wire.

// verilator lint_off TIMESCALEMOD
module posedge_pull #(
    parameter integer Width = 1,
    parameter [0:0]   Level = 1'b0
) (
    input  wire [Width-1:0] port_i,
    output wire [Width-1:0] value_o
);

`ifdef VERILATOR
  wire unused_level = Level;

  assign value_o = port_i;
`elsif SYNTHESIS
  assign value_o = port_i;
`else
  tri0 [Width-1:0] pulled_down = port_i;
  tri1 [Width-1:0] pulled_up = port_i;

  assign value_o = Level ? pulled_up : pulled_down;
`endif

endmodule
