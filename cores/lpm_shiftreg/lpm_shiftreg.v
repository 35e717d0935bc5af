// A shift register with load, set and clear. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
module lpm_shiftreg #(
    parameter integer    lpm_width              = 1,
    parameter [8*32-1:0] lpm_direction          = "LEFT",
    parameter            lpm_avalue             = "UNUSED",
    parameter            lpm_svalue             = "UNUSED",
    parameter            lpm_pvalue             = "UNUSED",
    // verilator lint_off UNUSEDPARAM
    parameter            lpm_type               = "lpm_shiftreg",
    parameter            lpm_hint               = "UNUSED",
    parameter            intended_device_family = "UNUSED"
    // verilator lint_on UNUSEDPARAM
) (
    data, clock, enable, shiftin, load, aclr, aset, sclr, sset, q, shiftout
);

  (* defaultvalue = {lpm_width{1'b0}} *) input [lpm_width-1:0] data;
  input clock;
  (* defaultvalue = 1'b1 *) input enable, shiftin;
  (* defaultvalue = 1'b0 *) input load, aclr, aset, sclr, sset;
  output [lpm_width-1:0] q;
  output shiftout;

`ifdef VERILATOR
  pulldown (data);
  pullup (enable), (shiftin);
  pulldown (load), (aclr), (aset), (sclr), (sset);
`endif

  generate
    if (lpm_width < 1 || lpm_width > 4096) begin : gen_bad_width
      lpm_width_must_be_1_to_4096 u_error ();
    end else if (lpm_direction != "LEFT" && lpm_direction != "RIGHT" &&
                 lpm_direction != "UNUSED") begin : gen_bad_direction
      lpm_direction_must_be_LEFT_RIGHT_or_UNUSED u_error ();
    end else begin : gen_core
      // The set values are cut to lpm_width. The spare bits hold the 40 digits that the vendor allows.
      localparam integer Bits = lpm_width + 136;
      localparam [Bits-1:0] Ones = {Bits{1'b1}};

      wire [Bits-1:0] avalue, svalue, pvalue;
      wire [lpm_width-1:0] load_value, shifted;
      wire clock_enable, serial, async_clear, async_set, sync_clear, sync_set, sync_load;
      wire unused_spare = &{avalue, svalue, pvalue};

      posedge_number #(
          .Name("lpm_avalue"), .Given(lpm_avalue), .Width(Bits), .Default(Ones), .Signed(1'b1)
      ) u_avalue (.value_o(avalue));
      posedge_number #(
          .Name("lpm_svalue"), .Given(lpm_svalue), .Width(Bits), .Default(Ones), .Signed(1'b1)
      ) u_svalue (.value_o(svalue));
      posedge_number #(
          .Name("lpm_pvalue"), .Given(lpm_pvalue), .Width(Bits), .Signed(1'b1)
      ) u_pvalue (.value_o(pvalue));

      posedge_pull #(.Level(1'b1)) u_enable (.port_i(enable), .value_o(clock_enable));
      posedge_pull #(.Level(1'b1)) u_shiftin (.port_i(shiftin), .value_o(serial));
      posedge_pull u_aclr (.port_i(aclr), .value_o(async_clear));
      posedge_pull u_aset (.port_i(aset), .value_o(async_set));
      posedge_pull u_sclr (.port_i(sclr), .value_o(sync_clear));
      posedge_pull u_sset (.port_i(sset), .value_o(sync_set));
      posedge_pull u_load (.port_i(load), .value_o(sync_load));
      posedge_pull #(.Width(lpm_width)) u_data (.port_i(data), .value_o(load_value));

      if (lpm_direction == "RIGHT") begin : gen_right
        assign {shifted, shiftout} = {serial, q};
      end else begin : gen_left
        assign {shiftout, shifted} = {q, serial};
      end

      wire [lpm_width-1:0] state_d =
          !clock_enable ? q :
          sync_clear    ? 0 :
          sync_set      ? svalue[lpm_width-1:0] :
          sync_load     ? load_value : shifted;

      posedge_level_register #(
          .Width(lpm_width)
      ) u_state (
          .clock_i      (clock),
          .clear_i      (async_clear),
          .set_i        (async_set),
          .load_i       (1'b0),
          .start_value_i(pvalue[lpm_width-1:0]),
          .set_value_i  (avalue[lpm_width-1:0]),
          .load_value_i ({lpm_width{1'b0}}),
          .data_i       (state_d),
          .data_o       (q)
      );
    end
  endgenerate

endmodule
