// Resizes a value. A wider output is sign-extended while signed_i is high and zero-extended while it
// is low; a narrower one keeps the low bits.

// verilator lint_off TIMESCALEMOD
module posedge_extend #(
    parameter integer InWidth  = 1,
    parameter integer OutWidth = 1
) (
    input  wire                signed_i,
    input  wire [ InWidth-1:0] data_i,
    output wire [OutWidth-1:0] data_o
);

  generate
    if (OutWidth > InWidth) begin : gen_extend
      assign data_o = {{(OutWidth - InWidth) {signed_i & data_i[InWidth-1]}}, data_i};
    end else begin : gen_cut
      wire unused_inputs = &{signed_i, data_i};

      assign data_o = data_i[OutWidth-1:0];
    end
  endgenerate

endmodule
