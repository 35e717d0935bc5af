// Sends two words in each cycle of a clock, through a tristate driver. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
module altddio_out #(
    parameter integer    width                  = 1,
    parameter [8*32-1:0] power_up_high          = "OFF",
    parameter [8*32-1:0] oe_reg                 = "UNUSED",
    parameter [8*32-1:0] extend_oe_disable      = "UNUSED",
    parameter [8*32-1:0] intended_device_family = "Stratix",
    parameter [8*32-1:0] invert_output          = "OFF",
    // verilator lint_off UNUSEDPARAM
    parameter            lpm_type               = "altddio_out",
    parameter            lpm_hint               = "UNUSED"
    // verilator lint_on UNUSEDPARAM
) (
    datain_h, datain_l, outclock, outclocken, aset, aclr, sset, sclr, oe, dataout, oe_out
);

  input [width-1:0] datain_h, datain_l;
  input outclock;
  (* defaultvalue = 1'b1 *) input outclocken, oe;
  (* defaultvalue = 1'b0 *) input aset, aclr, sset, sclr;
  output [width-1:0] dataout, oe_out;

`ifdef VERILATOR
  pullup (outclocken), (oe);
  pulldown (aset), (aclr), (sset), (sclr);
`endif

  generate
    if (width < 1) begin : gen_bad_width
      width_must_be_1_or_more u_error ();
    end else if (power_up_high != "ON" && power_up_high != "OFF") begin : gen_bad_power_up
      power_up_high_must_be_ON_or_OFF u_error ();
    end else if (oe_reg != "UNUSED" && oe_reg != "UNREGISTERED" && oe_reg != "REGISTERED") begin : gen_bad_oe_reg
      oe_reg_must_be_UNUSED_UNREGISTERED_or_REGISTERED u_error ();
    end else if (extend_oe_disable != "UNUSED" && extend_oe_disable != "ON" && extend_oe_disable != "OFF") begin : gen_bad_extend
      extend_oe_disable_must_be_UNUSED_OFF_or_ON u_error ();
    end else if (invert_output != "ON" && invert_output != "OFF") begin : gen_bad_invert
      invert_output_must_be_ON_or_OFF u_error ();
    end else begin : gen_core
      localparam [0:0] PowerUp = power_up_high == "ON";

      wire enable, drives, sets_now, clears_now, sets, clears, is_low_cost;

      posedge_pull #(.Width(2), .Level(1'b1)) u_enables (.port_i({outclocken, oe}), .value_o({enable, drives}));
      posedge_pull #(
          .Width(4)
      ) u_controls (.port_i({aset, aclr, sset, sclr}), .value_o({sets_now, clears_now, sets, clears}));
      posedge_family #(
          .Family(intended_device_family),
          .Among ("CYCLONEII,CYCLONEIII,CYCLONEIIILS,CYCLONEIV,CYCLONEIVE,CYCLONEIVGX,CYCLONE10LP,MAX10")
      ) u_family (.is_among_o(is_low_cost));

      wire is_forced = clears || sets;
      wire [2*width-1:0] words = {datain_h, datain_l} ^ {2 * width{invert_output == "ON" && is_low_cost}};

      // The late enable is written on both edges, so it is two registers. The falling edge copies a mark from the rising
      // one, which makes the mark differ when it writes.
      wire [2*width+2:0] rising_q;
      wire [1:0] falling_q;

      wire enable_q = rising_q[2*width];

      posedge_ddio_register #(
          .Width(2 * width + 3), .PowerUp(PowerUp)
      ) u_rising (
          .clock_i(outclock), .enable_i(enable), .aclr_i(clears_now), .aset_i(sets_now),
          .data_i(is_forced ? {falling_q[1] !== 1'b1, {2 * width + 2{!clears}}} : {rising_q[2*width+2-:2], drives, words}),
          .data_o(rising_q)
      );
      posedge_ddio_register #(
          .Width(2), .Falling(1'b1), .PowerUp(PowerUp)
      ) u_falling (
          .clock_i(outclock), .enable_i(enable), .aclr_i(clears_now), .aset_i(sets_now),
          .data_i({rising_q[2*width+2], enable_q}), .data_o(falling_q)
      );

      // These differ while the clock is high. Unlike the clock they change with the words, so the old word never shows.
      // Case equality keeps an x from staying in them.
      reg rose_q, fell_q;

      initial {rose_q, fell_q} = 2'b00;

      always @(posedge outclock) rose_q <= fell_q !== 1'b1;
      always @(negedge outclock) fell_q <= rose_q === 1'b1;

      // One process reads the registers as wholes and has one result, so that an edge makes one change.
      reg [width:0] pin;

      always @* begin : choose
        reg mark, forced, early, late;
        reg [width-1:0] high, low;
        {mark, forced, early, high, low} = rising_q;
        late = mark != falling_q[1] ? forced : falling_q[0];
        pin = {
          extend_oe_disable == "ON" ? early && late : oe_reg == "REGISTERED" ? early : drives,
          rose_q != fell_q ? high : low
        };
      end

      assign dataout = pin[width] ? pin[width-1:0] : {width{1'bz}};
      assign oe_out  = {width{pin[width]}};
    end
  endgenerate

endmodule
