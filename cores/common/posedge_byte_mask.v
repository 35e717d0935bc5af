// Spreads byte enables over the bits of a word. A lone enable governs the whole word.

// verilator lint_off TIMESCALEMOD
module posedge_byte_mask #(
    parameter integer Width    = 1,
    parameter integer Enables  = 1,
    parameter integer ByteSize = 8
) (
    input  wire [Enables-1:0] enables_i,
    output wire [Width-1:0]   mask_o
);

  localparam integer Size = Enables == 1 ? Width : ByteSize;

  wire unused_enables = &enables_i;

  genvar k;
  generate
    for (k = 0; k < Width; k = k + Size) begin : gen_byte
      localparam integer Bits = Width - k < Size ? Width - k : Size;

      assign mask_o[k+:Bits] = {Bits{enables_i[k/Size]}};
    end
  endgenerate

endmodule
