// An up, down or up/down counter with an optional modulus. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
module lpm_counter #(
    parameter integer    lpm_width              = 1,
    parameter [8*32-1:0] lpm_direction          = "UNUSED",
    parameter            lpm_modulus            = 0,
    parameter            lpm_avalue             = "UNUSED",
    parameter            lpm_svalue             = "UNUSED",
    parameter            lpm_pvalue             = "UNUSED",
    parameter [8*32-1:0] lpm_port_updown        = "PORT_CONNECTIVITY",
    // verilator lint_off UNUSEDPARAM
    parameter            lpm_type               = "lpm_counter",
    parameter            lpm_hint               = "UNUSED",
    parameter            intended_device_family = "UNUSED",
    // verilator lint_on UNUSEDPARAM
    parameter [8*32-1:0] carry_cnt_en           = "SMART",
    parameter [8*32-1:0] labwide_sclr           = "ON"
) (
    clock, clk_en, cnt_en, updown, aclr, aset, aload, sclr, sset, sload, data, cin, q, cout, eq
);

  input clock;
  (* defaultvalue = 1'b1 *) input clk_en, cnt_en, updown, cin;
  (* defaultvalue = 1'b0 *) input aclr, aset, aload, sclr, sset, sload;
  (* defaultvalue = {lpm_width{1'b0}} *) input [lpm_width-1:0] data;
  output [lpm_width-1:0] q;
  output cout;
  output [15:0] eq;

`ifdef VERILATOR
  pullup (clk_en), (cnt_en), (updown), (cin);
  pulldown (aclr), (aset), (aload), (sclr), (sset), (sload);
  pulldown (data);
`endif

  // lpm_modulus has whatever width the user wrote, since it may need more than 32 bits.
  // verilator lint_off WIDTH
  localparam [1023:0] Modulus = lpm_modulus;
  localparam [0:0] ModulusFits = (lpm_modulus > 0 || lpm_modulus == 0) && Modulus <= 1024'd1 << lpm_width;
  // verilator lint_on WIDTH

  generate
    if (lpm_width < 1 || lpm_width > 256) begin : gen_bad_width
      lpm_width_must_be_1_to_256 u_error ();
    end else if (lpm_direction != "UP" && lpm_direction != "DOWN" &&
                 lpm_direction != "DEFAULT" && lpm_direction != "UNUSED") begin : gen_bad_direction
      lpm_direction_must_be_UP_DOWN_DEFAULT_or_UNUSED u_error ();
    end else if (!ModulusFits) begin : gen_bad_modulus
      lpm_modulus_must_be_0_to_2_to_the_power_of_lpm_width u_error ();
    end else if (lpm_port_updown != "PORT_CONNECTIVITY" && lpm_port_updown != "PORT_USED" &&
                 lpm_port_updown != "PORT_UNUSED") begin : gen_bad_port_updown
      lpm_port_updown_must_be_PORT_CONNECTIVITY_PORT_USED_or_PORT_UNUSED u_error ();
    end else if (carry_cnt_en != "SMART" && carry_cnt_en != "ON" &&
                 carry_cnt_en != "OFF" && carry_cnt_en != "UNUSED") begin : gen_bad_carry_cnt_en
      carry_cnt_en_must_be_SMART_ON_OFF_or_UNUSED u_error ();
    end else if (labwide_sclr != "ON" && labwide_sclr != "OFF" &&
                 labwide_sclr != "UNUSED") begin : gen_bad_labwide_sclr
      labwide_sclr_must_be_ON_OFF_or_UNUSED u_error ();
    end else begin : gen_core
      localparam [lpm_width-1:0] Ones = {lpm_width{1'b1}};
      localparam [lpm_width-1:0] Last = Modulus[lpm_width-1:0] - 1'b1;
      localparam [0:0] Steered = lpm_port_updown == "PORT_USED" ||
          (lpm_port_updown == "PORT_CONNECTIVITY" && lpm_direction != "UP" && lpm_direction != "DOWN");

      wire [lpm_width-1:0] avalue, svalue, pvalue, load_value;
      wire clock_enable, count_enable, steer_up, carry_in;
      wire async_clear, async_set, async_load, sync_clear, sync_set, sync_load;

      posedge_number #(
          .Name("lpm_avalue"), .Given(lpm_avalue), .Width(lpm_width), .Default(Ones), .Largest(Last)
      ) u_avalue (.value_o(avalue));
      posedge_number #(
          .Name("lpm_svalue"), .Given(lpm_svalue), .Width(lpm_width), .Default(Ones), .Largest(Last)
      ) u_svalue (.value_o(svalue));
      posedge_number #(
          .Name("lpm_pvalue"), .Given(lpm_pvalue), .Width(lpm_width), .Largest(Last)
      ) u_pvalue (.value_o(pvalue));

      posedge_pull #(.Level(1'b1)) u_clk_en (.port_i(clk_en), .value_o(clock_enable));
      posedge_pull #(.Level(1'b1)) u_cnt_en (.port_i(cnt_en), .value_o(count_enable));
      posedge_pull #(.Level(1'b1)) u_updown (.port_i(updown), .value_o(steer_up));
      posedge_pull #(.Level(1'b1)) u_cin (.port_i(cin), .value_o(carry_in));
      posedge_pull u_aclr (.port_i(aclr), .value_o(async_clear));
      posedge_pull u_aset (.port_i(aset), .value_o(async_set));
      posedge_pull u_aload (.port_i(aload), .value_o(async_load));
      posedge_pull u_sclr (.port_i(sclr), .value_o(sync_clear));
      posedge_pull u_sset (.port_i(sset), .value_o(sync_set));
      posedge_pull u_sload (.port_i(sload), .value_o(sync_load));
      posedge_pull #(.Width(lpm_width)) u_data (.port_i(data), .value_o(load_value));

      wire up = Steered ? steer_up : lpm_direction != "DOWN";
      wire at_end = q == (up ? Last : 0);
      // Without a modulus the adder wraps by itself.
      wire wrap = Last != Ones && at_end;

      wire [lpm_width-1:0] counted = wrap ? (up ? 0 : Last) : q + (up ? 1 : Ones);
      wire [lpm_width-1:0] count_d =
          !clock_enable            ? q :
          sync_clear               ? 0 :
          sync_set                 ? svalue :
          sync_load                ? load_value :
          count_enable && carry_in ? counted : q;

      posedge_level_register #(
          .Width(lpm_width)
      ) u_count (
          .clock_i      (clock),
          .clear_i      (async_clear),
          .set_i        (async_set),
          .load_i       (async_load),
          .start_value_i(pvalue),
          .set_value_i  (avalue),
          .load_value_i (load_value),
          .data_i       (count_d),
          .data_o       (q)
      );

      // Padded, so that a counter of any width has bits both below and above bit 4.
      wire [lpm_width+3:0] padded = {4'd0, q};

      assign cout = carry_in && at_end;
      assign eq   = {15'd0, ~|padded[lpm_width+3:4]} << padded[3:0];
    end
  endgenerate

endmodule
