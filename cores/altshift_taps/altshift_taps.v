// A delay line with evenly spaced taps. README.md describes its behaviour.
//
// The line is a ring of rows in a memory, and a row has a word for each tap. A clear leaves the memory
// alone: it hides the rows until the ring has gone round, by when all have been written again.

// verilator lint_off TIMESCALEMOD
module altshift_taps #(
    parameter integer    number_of_taps         = 4,
    parameter integer    tap_distance           = 3,
    parameter integer    width                  = 8,
    parameter [8*32-1:0] power_up_state         = "CLEARED",
    // verilator lint_off UNUSEDPARAM
    parameter            lpm_type               = "altshift_taps",
    parameter            intended_device_family = "Stratix",
    parameter            lpm_hint               = "UNUSED"
    // verilator lint_on UNUSEDPARAM
) (
    shiftin, clock, clken, aclr, sclr, shiftout, taps
);

  localparam integer RowWidth = number_of_taps * width;

  input [width-1:0] shiftin;
  input clock;
  (* defaultvalue = 1'b1 *) input clken;
  (* defaultvalue = 1'b0 *) input aclr, sclr;
  output [width-1:0] shiftout;
  output [RowWidth-1:0] taps;

`ifdef VERILATOR
  pullup (clken);
  pulldown (aclr), (sclr);
`endif

  generate
    if (width < 1 || width > 4096) begin : gen_bad_width
      width_must_be_1_to_4096 u_error ();
    end else if (number_of_taps < 1 || number_of_taps > 4096 || RowWidth > 65536) begin : gen_bad_number_of_taps
      number_of_taps_must_be_1_to_4096_and_give_at_most_65536_bits u_error ();
    end else if (tap_distance < 1 || tap_distance > 1048576) begin : gen_bad_tap_distance
      tap_distance_must_be_1_to_1048576 u_error ();
    end else if (power_up_state != "CLEARED" && power_up_state != "DONT_CARE") begin : gen_bad_power_up_state
      power_up_state_must_be_CLEARED_or_DONT_CARE u_error ();
    end else begin : gen_core
      localparam integer IndexWidth = tap_distance > 1 ? $clog2(tap_distance) : 1;
      localparam integer Last = tap_distance - 1;

      reg  [RowWidth-1:0]   rows[0:Last];
      wire [RowWidth-1:0]   row_d;
      wire [IndexWidth-1:0] index_q;
      wire                  enable, filled_q;
      wire                  wraps = index_q == Last[IndexWidth-1:0];

      posedge_pull #(.Level(1'b1)) u_clken (.port_i(clken), .value_o(enable));

      posedge_delay #(.Width(IndexWidth + 1)) u_position (
          .clock_i (clock),
          .enable_i(enable),
          .aclr_i  (aclr),
          .sclr_i  (sclr),
          .data_i  ({filled_q || wraps, wraps ? {IndexWidth{1'b0}} : index_q + 1'b1}),
          .data_o  ({filled_q, index_q})
      );

      assign {shiftout, row_d} = {taps, shiftin};
      assign taps = filled_q ? rows[index_q] : 0;

      always @(posedge clock) if (enable) rows[index_q] <= row_d;
    end
  endgenerate

endmodule
