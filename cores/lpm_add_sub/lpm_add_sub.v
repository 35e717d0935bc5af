// An adder and subtractor with an optional pipeline. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
module lpm_add_sub #(
    parameter integer    lpm_width              = 1,
    parameter [8*32-1:0] lpm_representation     = "SIGNED",
    parameter [8*32-1:0] lpm_direction          = "UNUSED",
    parameter integer    lpm_pipeline           = 0,
    // verilator lint_off UNUSEDPARAM
    parameter            lpm_type               = "lpm_add_sub",
    // verilator lint_on UNUSEDPARAM
    parameter            lpm_hint               = "UNUSED",
    parameter [8*32-1:0] one_input_is_constant  = "NO",
    parameter integer    maximize_speed         = 5,
    // verilator lint_off UNUSEDPARAM
    parameter            intended_device_family = "UNUSED"
    // verilator lint_on UNUSEDPARAM
) (
    dataa, datab, cin, add_sub, clock, aclr, clken, result, cout, overflow
);

  input [lpm_width-1:0] dataa, datab;
  // Icarus cannot evaluate this attribute.
`ifdef SYNTHESIS
  (* defaultvalue = lpm_direction == "SUB" *)
`endif
  input cin;
  (* defaultvalue = 1'b1 *) input add_sub, clken;
  (* defaultvalue = 1'b0 *) input clock, aclr;
  output [lpm_width-1:0] result;
  output cout, overflow;

  // What a testbench of posedge drives on cin until it is first written.
  // verilator lint_off UNUSEDPARAM
  localparam [0:0] posedge_default_cin = lpm_direction == "SUB";
  // verilator lint_on UNUSEDPARAM

`ifdef VERILATOR
  pullup (add_sub), (clken);
  pulldown (clock), (aclr);
  reg posedge_open_cin = 1'b0;

  generate
    if (lpm_direction == "SUB") begin : gen_no_borrow
      pullup (cin);
    end else begin : gen_no_carry
      pulldown (cin);
    end
  endgenerate
`endif

  generate
    if (lpm_width < 1 || lpm_width > 256) begin : gen_bad_width
      lpm_width_must_be_1_to_256 u_error ();
    end else if (lpm_representation != "SIGNED" && lpm_representation != "UNSIGNED") begin : gen_bad_representation
      lpm_representation_must_be_SIGNED_or_UNSIGNED u_error ();
    end else if (lpm_direction != "ADD" && lpm_direction != "SUB" &&
                 lpm_direction != "DEFAULT" && lpm_direction != "UNUSED") begin : gen_bad_direction
      lpm_direction_must_be_ADD_SUB_DEFAULT_or_UNUSED u_error ();
    end else if (lpm_pipeline < 0) begin : gen_bad_pipeline
      lpm_pipeline_must_be_0_or_more u_error ();
    end else if (one_input_is_constant != "YES" && one_input_is_constant != "NO" &&
                 one_input_is_constant != "UNUSED") begin : gen_bad_one_input_is_constant
      one_input_is_constant_must_be_YES_NO_or_UNUSED u_error ();
    end else if (maximize_speed < 0 || maximize_speed > 10) begin : gen_bad_maximize_speed
      maximize_speed_must_be_0_to_10 u_error ();
    end else begin : gen_core
      localparam integer Top = lpm_width - 1;

      wire port_adds, cin_unused, cin_open, unused_bits, cin_if_adding, cin_if_subtracting;

      posedge_hint #(
          .Hint(lpm_hint), .Key("CIN_USED"), .Value("NO")
      ) u_hint (.holds_o(cin_unused), .bits_o(unused_bits));

      posedge_pull #(.Level(1'b1)) u_add_sub (.port_i(add_sub), .value_o(port_adds));
      // An open cin follows the operation of the moment. Only a four-state simulator can do that
      // through the pulls. posedge tells Verilator; other tools need the hint, unless the operation is fixed.
`ifdef VERILATOR
      assign cin_open = posedge_open_cin;
`else
      assign cin_open = 1'b0;
`endif
      posedge_pull #(.Level(1'b0)) u_cin_low (.port_i(cin), .value_o(cin_if_adding));
      posedge_pull #(.Level(1'b1)) u_cin_high (.port_i(cin), .value_o(cin_if_subtracting));

      wire adds = lpm_direction == "ADD" || (lpm_direction != "SUB" && port_adds);
      wire carry = cin_unused || cin_open ? !adds : adds ? cin_if_adding : cin_if_subtracting;

      wire [Top:0] operand = adds ? datab : ~datab;
      wire [Top+1:0] total = {1'b0, dataa} + {1'b0, operand} + {{lpm_width{1'b0}}, carry};

      wire signed_overflow = dataa[Top] == operand[Top] && total[Top] != dataa[Top];
      wire unsigned_overflow = total[Top+1] == adds;

      posedge_delay #(
          .Width(lpm_width + 2),
          .Depth(lpm_pipeline)
      ) u_pipeline (
          .clock_i (clock),
          .enable_i(clken),
          .aclr_i  (aclr),
          .sclr_i  (1'b0),
          .data_i  ({lpm_representation == "SIGNED" ? signed_overflow : unsigned_overflow, total}),
          .data_o  ({overflow, cout, result})
      );
    end
  endgenerate

endmodule
