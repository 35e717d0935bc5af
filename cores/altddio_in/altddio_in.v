// Takes data on both edges of a clock, and gives it in pairs. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
module altddio_in #(
    parameter integer    width                    = 1,
    parameter [8*32-1:0] power_up_high            = "OFF",
    parameter [8*32-1:0] invert_input_clocks      = "OFF",
    parameter [8*32-1:0] intended_device_family   = "Stratix",
    // verilator lint_off UNUSEDPARAM
    parameter            lpm_type                 = "altddio_in",
    parameter            lpm_hint                 = "UNUSED",
    parameter            implement_input_in_lcell = "ON"
    // verilator lint_on UNUSEDPARAM
) (
    datain, inclock, inclocken, aset, aclr, sset, sclr, dataout_h, dataout_l
);

  input [width-1:0] datain;
  input inclock;
  (* defaultvalue = 1'b1 *) input inclocken;
  (* defaultvalue = 1'b0 *) input aset, aclr, sset, sclr;
  output [width-1:0] dataout_h, dataout_l;

`ifdef VERILATOR
  pullup (inclocken);
  pulldown (aset), (aclr), (sset), (sclr);
`endif

  generate
    if (width < 1) begin : gen_bad_width
      width_must_be_1_or_more u_error ();
    end else if (power_up_high != "ON" && power_up_high != "OFF") begin : gen_bad_power_up
      power_up_high_must_be_ON_or_OFF u_error ();
    end else if (invert_input_clocks != "ON" && invert_input_clocks != "OFF") begin : gen_bad_invert
      invert_input_clocks_must_be_ON_or_OFF u_error ();
    end else begin : gen_core
      localparam [0:0] PowerUp = power_up_high == "ON";
      localparam [0:0] Inverts = invert_input_clocks == "ON";

      wire enable, sets_now, clears_now, sets, clears, is_large;
      wire [width-1:0] earlier;

      posedge_pull #(.Level(1'b1)) u_enable (.port_i(inclocken), .value_o(enable));
      posedge_pull #(
          .Width(4)
      ) u_controls (.port_i({aset, aclr, sset, sclr}), .value_o({sets_now, clears_now, sets, clears}));
      posedge_memory_family #(
          .Family(intended_device_family), .InMlab(1'b1)
      ) u_family (.value_i(1'b1), .value_o(is_large));

      wire [width-1:0] sample = clears || sets ? {width{!clears}} : datain;
      wire [width-1:0] older = is_large && (clears || sets) ? {width{!clears}} : earlier;

      posedge_ddio_register #(
          .Width(width), .Falling(!Inverts), .PowerUp(PowerUp)
      ) u_earlier (
          .clock_i(inclock), .enable_i(enable), .aclr_i(clears_now), .aset_i(sets_now), .data_i(sample), .data_o(earlier)
      );
      posedge_ddio_register #(
          .Width(2 * width), .Falling(Inverts), .PowerUp(PowerUp)
      ) u_pair (
          .clock_i(inclock), .enable_i(enable), .aclr_i(clears_now), .aset_i(sets_now),
          .data_i({sample, older}), .data_o({dataout_h, dataout_l})
      );
    end
  endgenerate

endmodule
