// An altera_std_synchronizer for each of several bits. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
module altera_std_synchronizer_bundle #(
    parameter integer width = 1,
    parameter integer depth = 3
) (
    clk, reset_n, din, dout
);

  input clk;
  (* defaultvalue = 1'b1 *) input reset_n;
  input [width-1:0] din;
  output [width-1:0] dout;

`ifdef VERILATOR
  pullup (reset_n);
`endif

  wire runs;

  posedge_pull #(.Level(1'b1)) u_reset_n (.port_i(reset_n), .value_o(runs));

  genvar i;
  generate
    if (width < 1) begin : gen_bad_width
      width_must_be_1_or_more u_error ();
    end

    for (i = 0; i < width; i = i + 1) begin : gen_bit
      altera_std_synchronizer #(.depth(depth)) u_bit (.clk(clk), .reset_n(runs), .din(din[i]), .dout(dout[i]));
    end
  endgenerate

endmodule
