// A row of flip-flops that takes a bit into a clock's domain. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
module altera_std_synchronizer #(
    parameter integer depth = 3
) (
    clk, reset_n, din, dout
);

  input clk, din;
  (* defaultvalue = 1'b1 *) input reset_n;
  output dout;

`ifdef VERILATOR
  pullup (reset_n);
`endif

  wire runs;

  posedge_pull #(.Level(1'b1)) u_reset_n (.port_i(reset_n), .value_o(runs));

  generate
    if (depth < 2) begin : gen_bad_depth
      depth_must_be_2_or_more u_error ();
    end else begin : gen_core
      // Like the vendor's, they have no value at power-up.
      reg [depth-1:0] stages_q;

      always @(posedge clk or negedge runs) begin
        if (!runs) stages_q <= {depth{1'b0}};
        else stages_q <= {stages_q[depth-2:0], din};
      end

      assign dout = stages_q[depth-1];
    end
  endgenerate

endmodule
